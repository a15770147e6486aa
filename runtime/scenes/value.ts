import { FormatError, quoted } from "../support/format-error";
import { MAX_SETTINGS } from "./limits";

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
}

// Synonyms that the book's readers use in their scene files.
const SYNONYMS = new Map(
  Object.entries({
    centre: "center",
    colour: "color",
    colours: "colors",
    checker: "checkers",
    ring: "rings",
    stripe: "stripes",
    pointlight: "light",
    objfile: "obj",
    filename: "file",
    minimum: "min",
    maximum: "max",
  }),
);

/** One spelling for "field-of-view", "field_of_view", "FieldOfView" and the like. */
export function canonical(word: string): string {
  const plain = word.toLowerCase().replace(/[-_\s]/g, "");
  return SYNONYMS.get(plain) ?? plain;
}

/** Which of the `known` words the value is, however it is spelt. */
export function whichOf<Word extends string>(
  value: Value,
  known: readonly Word[],
): Word | undefined {
  const word = value.kind === "text" ? canonical(value.text) : undefined;
  return known.find((each) => each === word || spellingOf(each) === word);
}

// Cached, because the kit's own words are few and are looked up for every setting of every shape.
const spellings = new Map<string, string>();

function spellingOf(known: string): string {
  if (!spellings.has(known)) spellings.set(known, canonical(known));
  return spellings.get(known) ?? known;
}

/** Whether a setting was given no value. */
export function isEmpty(value: Value): boolean {
  return value.kind === "text" && value.text === "";
}

/** The settings of `own`, and those of `base` that it lacks. */
export function extending(own: Mapping, base: Value): Mapping {
  if (base.kind === "mapping")
    return withinLimit({ ...own, entries: new Map([...base.entries, ...own.entries]) });
  throw new FormatError("settings can only build on other settings", "Check the name.", own);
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
