// Other ways in which the book's readers arrange a scene's settings, each rewritten as ours.
// Other words for the same setting are in synonyms.ts.
import { CSG_OPERATIONS } from "../../src/shapes/csg";
import { nearest } from "../formats/nearest";
import { canonical } from "../formats/spelling";
import { FormatError } from "../support/format-error";
import {
  entryFor,
  whichOf,
  type Entry,
  type List,
  type Mapping,
  type Text,
  type Value,
} from "./value";

const LIGHT_TYPES = ["point", "area", "spot"];

/** Lists that stand for several settings. */
const LISTS = Object.entries({
  points: ["p1", "p2", "p3"],
  normals: ["n1", "n2", "n3"],
  children: ["left", "right"],
});

const ABOUT_RENDERING = /config|setting|option|param|render|output|meta|antialias|sampling/;
const PLACING = ["material", "transform", "children"];
const OF_SHAPES_AND_LIGHTS = [
  ...PLACING,
  ...["shadow", "min", "max", "left", "file", "p1", "points", "radius", "size", "center", "normal"],
  ...["at", "from", "direction", "corner", "intensity"],
];

/**
 * An item whose kind is in one word. Readers also write "add: shape, type: cube",
 * "add: light, type: area", "add: csg, type: union" and "add: union".
 */
export function withPlainKind(item: Mapping, isTaken: (word: Text) => boolean): Mapping {
  const [add, type] = [item.entries.get("add"), item.entries.get("type")];
  const word = (add ?? type)?.value;
  if (word?.kind !== "text") return item;
  const as = (kind: string, more: Record<string, Value> = {}): Mapping =>
    isTaken(word) ? item : changed(item, ["type"], { add: { ...word, text: kind }, ...more });

  const hasOperation = (): boolean => entryFor(item, "operation") !== undefined;
  if (whichOf(word, CSG_OPERATIONS) && !hasOperation()) return as("csg", { operation: word });
  if (!add || type?.value.kind !== "text") return item;

  const detail = type.value;
  if (whichOf(word, ["shape", "object", "primitive"]) && !isTaken(word)) {
    return withPlainKind(changed(item, ["type"], { add: detail }), isTaken);
  }
  if (whichOf(word, ["csg"]) && whichOf(detail, CSG_OPERATIONS) && !hasOperation()) {
    return as("csg", { operation: detail });
  }
  const light = LIGHT_TYPES.find((each) => canonical(detail.text).replace(/light$/, "") === each);
  return light && whichOf(word, ["light"]) ? as(`${light}-light`) : item;
}

/** The item with "points: [a, b, c]" as "p1", "p2" and "p3", and so on, where those are `known`. */
export function withListsSpread(item: Mapping, known: readonly string[]): Mapping {
  return LISTS.reduce((spread, [name, keys]) => {
    const entry = known.includes(keys[0]) && !known.includes(name) && entryFor(spread, name);
    if (!entry || keys.some((key) => entryFor(spread, key))) return spread;

    const { key, value } = entry;
    if (value.kind !== "list" || value.items.length !== keys.length) {
      const advice = `They stand for ${keys.map((each) => `"${each}"`).join(", ")}.`;
      throw new FormatError(`"${key.text}" must be a list of ${keys.length} here`, advice, key);
    }
    const parts = Object.fromEntries(keys.map((each, i) => [each, value.items[i]]));
    return changed(spread, [canonical(key.text)], parts);
  }, item);
}

/** A pattern with the book's "a" and "b" as its "colors". */
export function withColorsGathered(item: Mapping): Mapping {
  const [a, b] = [entryFor(item, "a"), entryFor(item, "b")];
  if (!a || !b || item.entries.has("colors")) return item;
  const colors: Value = { kind: "list", line: a.key.line, items: [a.value, b.value] };
  return changed(item, [canonical(a.key.text), canonical(b.key.text)], { colors });
}

/** The step "translate: [1, 2, 3]" as [translate, 1, 2, 3]. Several have no order, so are no step. */
export function asStep({ entries, line }: Mapping): List | undefined {
  if (entries.size !== 1) return undefined;
  const [{ key, value }] = entries.values();
  return { kind: "list", line, items: [key, ...(value.kind === "list" ? value.items : [value])] };
}

/**
 * The name of an item that sets up a reader's own renderer, such as "add: config". An item that
 * might be a shape or a light, or a mistyping of one of the `known` kinds and names, is never one.
 */
export function configurationName(item: Mapping, known: readonly string[]): Text | undefined {
  const named = item.entries.get("add") ?? item.entries.get("type");
  const name = named?.value ?? [...item.entries.values()].at(0)?.key;
  if (name?.kind !== "text" || name.text === "") return undefined;

  const has = (keys: string[]): boolean => keys.some((key) => entryFor(item, key));
  const isLikely = ABOUT_RENDERING.test(canonical(name.text))
    ? !has(PLACING)
    : named && item.entries.size > 1 && !has(OF_SHAPES_AND_LIGHTS);
  return isLikely && nearest(name.text, known).length === 0 ? name : undefined;
}

function changed(item: Mapping, removed: string[], added: Record<string, Value>): Mapping {
  const entries = new Map<string, Entry>(item.entries);
  for (const key of removed) entries.delete(key);
  for (const [text, value] of Object.entries(added)) {
    entries.set(text, { key: { kind: "text", line: value.line, text }, value });
  }
  return { ...item, entries };
}
