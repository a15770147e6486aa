import { nearestTo } from "../formats/nearest";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import type { Range } from "./ranges";
import { choiceOf, numberOf, threeNumbersOf } from "./scalars";
import { entryFor, isEmpty, whichOf, type Mapping, type Value } from "./value";

/** The word after "type" or another such key, which decides what other settings a thing has. */
export function choiceIn<Word extends string>(
  mapping: Mapping,
  key: string,
  owner: string,
  known: readonly Word[],
): Word {
  const value = mapping.entries.get(key)?.value;
  const what = key === "type" ? `a kind of ${owner}` : `a ${key}`;
  if (value && !isEmpty(value)) return choiceOf(value, what, known);
  throw new FormatError(
    `${/^[aeiou]/.test(owner) ? "an" : "a"} ${owner} needs "${key}"`,
    `For example: ${key}: ${known[0]}`,
    mapping,
  );
}

/** The settings of one thing in a scene file. Those that it does not have get a warning. */
export class Settings<Key extends string> {
  private readonly values = new Map<Key, Value>();

  /** `owner` is for messages, such as "a camera". */
  constructor(
    private readonly mapping: Mapping,
    private readonly owner: string,
    known: readonly Key[],
    private readonly warn: Warn,
    /** What stands between a setting and its value in this kind of file. */
    private readonly separator = ": ",
  ) {
    for (const entry of mapping.entries.values()) {
      const { key, value, inherited } = entry;
      const name = whichOf(key, known);
      const counting = name && entryFor(mapping, name, known);
      if (!name || !counting) {
        warn(`${owner} has no setting ${quoted(key.text)}`, () => nearestTo(key.text, known), key);
      } else if (counting !== entry) {
        const reason = `${quoted(key.text)} means the same as ${quoted(counting.key.text)}`;
        if (counting.inherited === inherited) warn(reason, "It is passed over. Take it out.", key);
      } else if (isEmpty(value)) {
        warn(`"${name}" has no value`, "Give it one, or indent the lines that belong to it.", key);
      } else {
        this.values.set(name, value);
      }
    }
  }

  optional<T>(key: Key, read: (value: Value) => T): T | undefined {
    const value = this.values.get(key);
    return value && read(value);
  }

  required<T>(key: Key, example: string, read: (value: Value) => T): T {
    const value = this.values.get(key);
    return value ? read(value) : this.missing(key, example);
  }

  missing(key: Key, example: string): never {
    const advice = `For example: ${key}${this.separator}${example}`;
    throw new FormatError(`${this.owner} needs "${key}"`, advice, this.mapping);
  }

  /** Three numbers that must be given. */
  triple(key: Key, example: string): [number, number, number] {
    return this.optionalTriple(key) ?? this.missing(key, example);
  }

  optionalTriple(key: Key): [number, number, number] | undefined {
    return this.optional(key, (value) => threeNumbersOf(value, this.warn));
  }

  /** A setting that may be left out, and must lie in a range. */
  number(key: Key, range: Range): number | undefined {
    const number = this.optional(key, numberOf);
    if (number === undefined || range.holds(number)) return number;
    throw this.refusal(key, `cannot be ${number}`, range.advice);
  }

  /** The error for a setting whose value has the right type but is not allowed. */
  refusal(key: Key, reason: string, advice: string): FormatError {
    return new FormatError(`"${key}" ${reason}`, advice, this.placeOf(key));
  }

  placeOf(key: Key): Value {
    return this.values.get(key) ?? this.mapping;
  }
}
