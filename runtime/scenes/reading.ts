import { warnerFor, type Warn } from "../formats/warnings";
import type { MeshReadOptions } from "../models/load-model";
import { FormatError, quoted } from "../support/format-error";
import { Definitions, type Definition } from "./definitions";
import { SceneFiles } from "./files";
import { MAX_NESTING, tooDeep } from "./limits";
import { ownPatterns } from "./own-kinds";
import { evaluate } from "./scalars";
import {
  extending,
  isRepeated,
  isSpelling,
  markRepeated,
  whichOf,
  type List,
  type Mapping,
  type Text,
  type Value,
} from "./value";

export const PATTERN_TYPES = [
  "stripes",
  "gradient",
  "rings",
  "checkers",
  "blend",
  "noise",
  "perturbed",
  "map",
] as const;
export const UV_PATTERN_TYPES = ["checkers", "align-check", "image"] as const;

const OF_ANY_SHAPE = ["type", "transform", "material", "shadow", "motion"];

export type Sort = "shape" | "material" | "pattern" | "UV pattern" | "transform" | "colour";

type Reader<V, T> = (value: V, reading: Reading) => T;

// A level of nesting may pass through a name, a shape and its list of children.
const MOST_OPEN = 3 * MAX_NESTING + 20;

/** The state of reading one scene file. It detects cycles of names, and caches what they define. */
export class Reading {
  readonly warn: Warn;
  readonly definitions: Definitions;
  readonly files: SceneFiles;
  private readonly results = new Map<unknown, Map<object, unknown>>();
  private readonly held = new Map<Definition, List | Mapping>();
  private readonly trail: Definition[] = [];
  private open = 0;

  constructor(items: readonly Mapping[], file: string | undefined, options: MeshReadOptions) {
    this.warn = warnerFor(file, options);
    this.definitions = new Definitions(items, this.warn);
    this.files = new SceneFiles(file ?? "scene", items, options);
  }

  /** `read(value)`, worked out once however many names and aliases lead to the value. */
  once<V extends Value, T>(read: Reader<V, T>, value: V): T {
    // To keep what will not be asked for again would double the memory that a large scene takes.
    if (!isRepeated(value)) return this.deeper(value, () => read(value, this));

    const results = this.results.get(read) ?? new Map<object, unknown>();
    this.results.set(read, results);
    if (!results.has(value))
      results.set(
        value,
        this.deeper(value, () => read(value, this)),
      );
    return results.get(value) as T;
  }

  /** Reads a value that is either written out, or the name of one that is. */
  valueOrName<T>(value: Value, sort: Sort, read: Reader<List | Mapping, T>): T {
    if (value.kind !== "text") return this.once(read, value);
    return this.follow(value, this.definitions.get(value), (held) => {
      checkSort(value, held, sort);
      return this.once(read, held);
    });
  }

  /**
   * The definition that takes a word of the format for itself. One below takes it too, unless the
   * word `isReserved`: scenes had their own "triangle" and "union" before the format did.
   */
  overriding(word: Text, isReserved: boolean): Definition | undefined {
    const above = this.definitions.findAbove(word);
    if (above || isReserved) return above;
    const below = this.definitions.find(word);
    return below && !this.trail.includes(below) ? below : undefined;
  }

  /** Calls `use` with a definition's value. Throws if the definition refers back to itself. */
  follow<T>(name: Text, definition: Definition, use: (held: List | Mapping) => T): T {
    const start = this.trail.indexOf(definition);
    if (start >= 0) {
      const cycle = [...this.trail.slice(start), definition].map((each) => quoted(each.name.text));
      const reason = `the defines go round in a cycle: ${cycle.join(" uses ")}`;
      throw new FormatError(reason, "Write one of them out in full.", name);
    }

    this.trail.push(definition);
    const result = this.deeper(name, () => use(this.heldBy(definition)));
    this.trail.pop();
    return result;
  }

  /** A definition's value, along with whatever it extends. */
  private heldBy(definition: Definition): List | Mapping {
    const named = (name: Text): List | Mapping =>
      this.follow(name, this.definitions.get(name), (held) => held);
    let held = this.held.get(definition);
    if (held) return held;

    const { value, base } = definition;
    if (value.kind === "text" && Number.isFinite(evaluate(value.text))) {
      throw new FormatError("a define cannot hold one number", "Write it where it is used.", value);
    }
    held = value.kind === "text" ? named(value) : value;
    if (base && held.kind === "mapping") held = extending(held, named(base));
    else if (base) held = { kind: "list", line: held.line, items: [base, held] };
    this.held.set(definition, markRepeated(held));
    return held;
  }

  private deeper<T>(place: Value, read: () => T): T {
    if (++this.open > MOST_OPEN) throw tooDeep(place);
    const result = read();
    this.open--;
    return result;
  }
}

/** Infers what a define holds from the form of its value. */
export function sortOf(held: List | Mapping): Sort {
  if (held.kind === "list") {
    const first = held.items.at(0);
    return first?.kind === "text" && Number.isFinite(evaluate(first.text)) ? "colour" : "transform";
  }
  const type = held.entries.get("type")?.value;
  // A pattern has colours or the like. Without, "type: checkerboard" names a defined shape.
  const isPlaced = [...held.entries.keys()].every((key) => OF_ANY_SHAPE.includes(key));
  const patterns = [...(isPlaced ? [] : PATTERN_TYPES), ...ownPatterns.keys()];
  const flat = type && whichOf(type, UV_PATTERN_TYPES);
  const hasSize = held.entries.has("width") && held.entries.has("height");
  if (flat && (flat !== "checkers" || hasSize)) return "UV pattern";
  if (type && (whichOf(type, patterns) ?? PATTERN_TYPES.find((each) => isSpelling(type, each))))
    return "pattern";
  return type || held.entries.has("add") ? "shape" : "material";
}

export function checkSort(name: Text, held: List | Mapping, wanted: Sort): void {
  if (sortOf(held) === wanted) return;
  const reason = `${quoted(name.text)} is a ${sortOf(held)}, not a ${wanted}`;
  throw new FormatError(reason, `See line ${held.line}.`, name);
}
