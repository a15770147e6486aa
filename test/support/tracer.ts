import { rmSync } from "node:fs";
import { join } from "node:path";
import { measure } from "../../kit/progress/measure";
import { buildInto } from "../../kit/project/build";
import { chaptersOf } from "../../kit/project/chapters";
import { KIT } from "../../kit/project/project";
import { folderWith, writeFiles } from "./run";

export const CHAPTERS = chaptersOf(KIT);

let root;

/** Builds these sources over the kit's stubs, as in a workspace. One folder is used over and over, for speed. */
export function buildWith(sources) {
  root ??= folderWith();
  rmSync(join(root, "src"), { recursive: true, force: true });
  writeFiles(join(root, "src"), Object.fromEntries(sources));
  return buildInto(join(root, "build"), { root, course: KIT.course });
}

/** The scenarios that fail, of those chapters that pass `isWanted`. */
export async function failuresOf(build, isWanted) {
  const { chapters } = await measure(build, { only: ({ chapter }) => isWanted(chapter) });
  return chapters.flatMap(({ outcomes }) => outcomes.filter(({ failure }) => failure));
}

/** Each edit is [file, old text, new text]. White space in the old text matches any white space. */
export function edited(sources, edits) {
  const result = new Map<string, string>(sources);
  for (const [file, old, replacement] of edits)
    result.set(file, replaced(result.get(file), old, replacement));
  return result;
}

export function replaced(text, old, replacement) {
  const escaped = () => old.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");
  const pattern = old instanceof RegExp ? old : new RegExp(escaped());
  if (!pattern.test(text)) throw new Error(`The text to edit is not there: ${old}`);
  return text.replace(pattern, () => replacement);
}
