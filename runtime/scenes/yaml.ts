import { createRequire } from "node:module";
import type { Value } from "./value";
import { parseByEvents } from "./yaml-events";
import type * as Tree from "./yaml-tree";

/** The values in a YAML or JSON text. Nothing is expanded: an alias is the very value it names. */
export function parseYaml(text: string): Value {
  // Text that is copied from a web page is often indented with no-break spaces.
  const source = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00A0", " ");
  const value = parseByEvents(source);
  if (value) return value;

  // Loaded lazily, because only a faulty or unusual file needs it.
  const { parseByTree } = createRequire(__filename)("./yaml-tree") as typeof Tree;
  return parseByTree(source);
}
