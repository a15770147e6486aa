import { canonical } from "../formats/spelling";
import { FormatError, quoted } from "../support/format-error";
import { MAX_SETTINGS } from "./limits";
import { Row } from "./row";
import { meaningsOf } from "./synonyms";

export { canonical };

/** A piece of a scene file, which knows its line. YAML aliases share one Value. */
export type Value = Text | List | Mapping;

/** A number, a name or a word such as "true": what it is depends on where it stands. */
export interface Text {
  readonly kind: "text";
  readonly line: number;
  readonly text: string;
}

export interface List {
  readonly kind: "list";
  readonly line: number;
  readonly items: readonly Value[];
}

export interface Mapping {
  readonly kind: "mapping";
  readonly line: number;
  /** By the `canonical` form of each key. */
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface Entry {
  readonly key: Text;
  readonly value: Value;
  /** Through how many "extend"s, "<<"s and names it came. Default: 0. */
  readonly inherited?: number;
}

/** Which of the `known` words the value is, however it is spelt, or else is a synonym of. */
export function whichOf<Word extends string>(
  value: Value,
  known: readonly Word[],
): Word | undefined {
  if (value.kind !== "text") return undefined;
  // This is asked for every setting of every shape, and nearly always the word is spelt as ours.
  if (known.includes(value.text as Word)) return value.text as Word;

  const word = canonical(value.text);
  const same = known.find((each) => canonical(each) === word);
  if (same) return same;

  const meant = meaningsOf(word).filter((each) => known.includes(each as Word));
  return meant.length === 1 ? (meant[0] as Word) : undefined;
}

/** Whether the value is this very word in some spelling, and not just a synonym of it. */
export function isSpelling(value: Value, word: string): boolean {
  return value.kind === "text" && canonical(value.text) === canonical(word);
}

/**
 * The setting that counts as `name`, of those `known` here. Of several, it is the least inherited,
 * then the one with that very name, then the first.
 */
export function entryFor(
  { entries }: Mapping,
  name: string,
  known: readonly string[] = [name],
): Entry | undefined {
  let found: Entry | undefined;
  const spelling = canonical(name);
  for (const [word, entry] of entries) {
    const isExact = word === spelling;
    if (!isExact && !(meaningsOf(word).includes(name) && whichOf(entry.key, known) === name))
      continue;
    const nearer = (found?.inherited ?? 0) - (entry.inherited ?? 0);
    if (!found || nearer > 0 || (nearer === 0 && isExact)) found = entry;
  }
  return found;
}

// For each value that may be read more than once, how many levels below it are marked too.
const repeated = new WeakMap<Value, number>();

/**
 * Notes that an alias or a name stands for the value. Each use may merge its parts with other
 * settings and read them afresh, so those are marked too, as far down as a CSG shape's "children".
 */
export function markRepeated<V extends Value>(value: V, levels = 2): V {
  if ((repeated.get(value) ?? -1) >= levels) return value;
  repeated.set(value, levels);
  if (levels > 0) for (const part of partsOf(value)) markRepeated(part, levels - 1);
  return value;
}

export function isRepeated(value: Value): boolean {
  return repeated.has(value);
}

/** A mapping's values, or a list's items but for a row's numbers. */
export function partsOf(value: Value): readonly Value[] {
  if (value instanceof Row) return [value.first];
  if (value.kind !== "mapping") return value.kind === "list" ? value.items : [];
  const parts: Value[] = [];
  for (const entry of value.entries.values()) parts.push(entry.value);
  return parts;
}

/** Whether a setting was given no value. */
export function isEmpty(value: Value): boolean {
  return value.kind === "text" && value.text === "";
}

/** The settings of `own`, and those of `base` that it lacks. */
export function extending(own: Mapping, base: Value): Mapping {
  if (base.kind !== "mapping") {
    throw new FormatError("settings can only build on other settings", "Check the name.", own);
  }
  const further = 1 + Math.max(0, ...[...own.entries.values()].map((each) => each.inherited ?? 0));
  const entries = new Map<string, Entry>();
  for (const [word, entry] of base.entries) {
    entries.set(word, { ...entry, inherited: further + (entry.inherited ?? 0) });
  }
  return withinLimit({ ...own, entries: new Map([...entries, ...own.entries]) });
}

export function withinLimit(mapping: Mapping): Mapping {
  if (mapping.entries.size <= MAX_SETTINGS) return mapping;
  const reason = `there are more settings here than the limit of ${MAX_SETTINGS}`;
  throw new FormatError(reason, "Take out those that are not known.", mapping);
}

/** The value as a mapping of settings. Throws if it is anything else. */
export function mappingOf(value: Value, wanted: string, example: string): Mapping {
  if (value.kind === "mapping") return value;
  throw misplaced(value, wanted, example);
}

/** The error for a value that is not the sort of thing that belongs in its place. */
export function misplaced(value: Value, wanted: string, example: string): FormatError {
  const words = { list: "a list", mapping: "a set of settings" };
  const found =
    value.kind !== "text" ? words[value.kind] : value.text ? quoted(value.text) : "nothing";
  return new FormatError(
    `there is ${found} where ${wanted} should be`,
    `For example: ${example}`,
    value,
  );
}
