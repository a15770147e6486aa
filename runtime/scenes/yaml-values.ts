// What YAML's scalars and mappings mean in a scene file, whichever parser has read them.
import { FormatError, quoted } from "../support/format-error";
import { canonical, extending, withinLimit, type Entry, type Mapping, type Value } from "./value";

/** The ways to write no value, without quotes. */
export const NOTHING = /^(|~|null)$/i;

/** In "models\teapot.obj", the backslash separates folders: "\t" is not a tab. */
export function quotedText(written: string, unescaped: string): string {
  const isWindowsPath = written.replace(/\\([\\"/]|u[\da-f]{4})/gi, "").includes("\\");
  return isWindowsPath ? written : unescaped;
}

/** A mapping of these keys and values, and of those that "<<" merges in. */
export function mappingFrom(pairs: Iterable<[Value, Value]>, line: number): Mapping {
  const entries = new Map<string, Entry>();
  const merged: Value[] = [];
  for (const [key, value] of pairs) {
    if (key.kind !== "text") {
      throw new FormatError(
        "a setting's name must be a word",
        "Check the colons and brackets.",
        key,
      );
    }
    const word = canonical(key.text);
    const earlier = entries.get(word);
    if (earlier && !isSame(earlier.value, value)) {
      const reason = `${quoted(key.text)} is set twice, here and on line ${earlier.key.line}`;
      throw new FormatError(reason, 'Take one out, or begin a new item with "- ".', key);
    }
    if (key.text === "<<") merged.push(value);
    else entries.set(word, { key, value });
  }

  const own = withinLimit({ kind: "mapping", line, entries });
  if (merged.length === 0) return own;
  const bases = merged.flatMap((value) => (value.kind === "list" ? value.items : value));
  return bases.reduce(extending, own);
}

/** It looks no deeper than a list of numbers: aliases could make that take exponential time. */
function isSame(a: Value, b: Value): boolean {
  const isSameText = (x: Value, y: Value): boolean =>
    x === y || (x.kind === "text" && y.kind === "text" && x.text === y.text);
  if (a === b || a.kind !== "list" || b.kind !== "list") return isSameText(a, b);
  return a.items.length === b.items.length && a.items.every((x, i) => isSameText(x, b.items[i]));
}
