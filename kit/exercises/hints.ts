import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";

/** From a nudge to the formula: the numbered list under "## name" in the chapter's hints.md. */
export function hintsFor(name: string, { folder }: Chapter): string[] {
  const file = join(folder, "hints.md");
  const sections = existsSync(file) ? readText(file).split(/^## /m) : [];
  const section = sections.find((text) => text.startsWith(`${name}\n`)) ?? "";
  return section
    .split(/^\d+\. /m)
    .slice(1)
    .map((hint) => hint.trim().replace(/\s*\n\s*/g, " "));
}
