import { FormatError, quoted } from "../formats/format-error";
import { nearestTo } from "../formats/nearest";
import type { Warn } from "../formats/warnings";
import { isEmpty, whichOf, type Mapping, type Value } from "./value";

/** The settings of one thing in a scene file. Those that it does not have get a warning. */
export class Settings<Key extends string> {
  private readonly values = new Map<Key, Value>();

  /** `owner` is for messages, such as "a camera". */
  constructor(
    private readonly mapping: Mapping,
    private readonly owner: string,
    known: readonly Key[],
    warn: Warn,
  ) {
    for (const { key, value } of mapping.entries.values()) {
      const name = whichOf(key, known);
      if (!name) {
        warn(`${owner} has no setting ${quoted(key.text)}`, () => nearestTo(key.text, known), key);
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
    if (value) return read(value);
    throw new FormatError(
      `${this.owner} needs "${key}"`,
      `For example: ${key}: ${example}`,
      this.mapping,
    );
  }

  /** The error for a setting whose value is of the right sort, and yet cannot be. */
  refusal(key: Key, reason: string, advice: string): FormatError {
    return new FormatError(`"${key}" ${reason}`, advice, this.values.get(key) ?? this.mapping);
  }
}
