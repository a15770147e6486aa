import { nearestTo } from "../formats/nearest";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import { Settings } from "./settings";
import { isRepeated, misplaced, partsOf, type Mapping, type Text, type Value } from "./value";

export const DEFINE_SETTINGS = ["define", "extend", "value"] as const;

export interface Definition {
  readonly name: Text;
  readonly base?: Text;
  readonly value: Value;
}

/** What each name in a scene file stands for: its latest definition above, or else its first. */
export class Definitions {
  readonly all: Definition[] = [];
  private readonly first = new Map<string, Definition>();
  private readonly latest = new Map<string, Definition>();
  private readonly inLowerCase = new Map<string, Definition>();
  private readonly above = new Map<Value, Definition>();
  private readonly seen = new Set<Value>();

  constructor(items: readonly Mapping[], warn: Warn) {
    const hasDefines = items.some(({ entries }) => entries.has("define"));
    for (const item of items) {
      if (hasDefines) this.bind(item);
      if (item.entries.has("define")) this.add(definitionOf(item, warn), warn);
    }
  }

  get names(): string[] {
    return [...this.first.keys()];
  }

  find(name: Text): Definition | undefined {
    if (this.all.length === 0) return undefined;
    const { text } = name;
    return this.above.get(name) ?? this.first.get(text) ?? this.inLowerCase.get(folded(text));
  }

  /** A definition overrides one of the format's own words only for the uses below it. */
  findAbove(name: Text): Definition | undefined {
    return this.above.get(name);
  }

  /** `others` are the other words that would be valid here. */
  get(name: Text, others: readonly string[] = []): Definition {
    const { text } = name;
    const found = this.find(name);
    if (found) return found;

    const known = [...others, ...this.names];
    const advice = known.length > 0 ? nearestTo(text, known) : 'Give it a "define".';
    throw new FormatError(`there is nothing called ${quoted(text)}`, advice, name);
  }

  private add(definition: Definition, warn: Warn): void {
    const { text } = definition.name;
    const earlier = this.latest.get(text);
    if (earlier) {
      const reason = `${quoted(text)} is defined on line ${earlier.name.line} too`;
      warn(reason, "This one counts from here on.", definition.name);
    } else {
      this.first.set(text, definition);
      this.inLowerCase.set(folded(text), definition);
    }
    this.latest.set(text, definition);
    this.all.push(definition);
  }

  private bind(value: Value): void {
    if (value.kind === "text") {
      const definition = this.latest.get(value.text);
      if (definition && !this.above.has(value)) this.above.set(value, definition);
    } else if (!this.seen.has(value)) {
      if (isRepeated(value)) this.seen.add(value);
      for (const part of partsOf(value)) this.bind(part);
    }
  }
}

function definitionOf(item: Mapping, warn: Warn): Definition {
  if (item.entries.has("add")) {
    const advice = 'A defined shape goes under "value:", and a new item begins with "- ".';
    throw new FormatError('this item has both "define" and "add"', advice, item);
  }
  const settings = new Settings(item, "a define", DEFINE_SETTINGS, warn);
  const name = settings.required("define", "red-paint", nameOf);
  const base = settings.optional("extend", nameOf);
  const value = settings.optional("value", (given) => given);
  if (!value && base) return { name, value: base };
  return {
    name,
    base,
    value: settings.required("value", "{ color: [1, 0, 0] }", (given) => given),
  };
}

/** The same for any letter case, and for accents as macOS stores them. */
function folded(name: string): string {
  return name.normalize().toLowerCase();
}

function nameOf(value: Value): Text {
  if (value.kind === "text") return value;
  throw misplaced(value, "a name", "red-paint");
}
