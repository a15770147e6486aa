import { parse, TomlError, type TomlValue } from "smol-toml";
import { FormatError } from "../support/format-error";
import { canonical, withinLimit, type Entry, type Mapping, type Value } from "./value";

/** A TOML file as the same values that YAML gives, so that one set of readers checks both. */
export function parseToml(text: string): Mapping {
  try {
    const unixText = text.replace(/\r\n?/g, "\n");
    return tableOf(parse(unixText, { maxDepth: 20 }), unixText.split("\n"), 0, 0);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause] = error.message.replace("Invalid TOML document: ", "").split("\n");
    throw new FormatError(`this is not TOML: ${cause}`, "A line looks like: fov = 30.0", error);
  }
}

// A TinyRender scene has nothing deeper than a list in a table.
const DEEPEST = 3;

/** `line` counts from 1, and is 0 for the whole file. */
function tableOf(table: object, lines: readonly string[], line: number, depth: number): Mapping {
  const entries = new Map<string, Entry>();
  const mapping: Mapping = { kind: "mapping", line, entries };
  for (const [name, value] of Object.entries(table) as [string, TomlValue][]) {
    const key = { kind: "text", text: name, line: lineOf(name, lines, line) } as const;
    entries.set(canonical(name), { key, value: valueOf(value, lines, key.line, depth + 1) });
    withinLimit(mapping);
  }
  return mapping;
}

function valueOf(value: TomlValue, lines: readonly string[], line: number, depth: number): Value {
  if (typeof value !== "object") return { kind: "text", line, text: String(value) };
  if (depth >= DEEPEST) return { kind: "list", line, items: [] };
  if (!Array.isArray(value)) return tableOf(value, lines, line, depth);
  return { kind: "list", line, items: value.map((item) => valueOf(item, lines, line, DEEPEST)) };
}

/** The parser keeps no positions, so this finds the first line after `start` with that name. */
function lineOf(name: string, lines: readonly string[], start: number): number {
  for (let at = start; at < lines.length; at++) {
    if (/^\s*\[?\s*([\w-]+)/.exec(lines[at])?.[1] === name) return at + 1;
  }
  return start;
}
