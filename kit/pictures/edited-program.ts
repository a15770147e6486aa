import { join, posix } from "node:path";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { isKit, KIT_ROOT, type Project } from "../project/project";
import { isFile, relativeImportsIn } from "../user-code/imports";

/** Says which files of a picture's program the learner has changed, if any. No mistake is then needed for it to differ. */
export function noteOfEdits(
  project: Project,
  chapter: Chapter,
  program = "picture",
): string | undefined {
  if (isKit(project)) return undefined;
  const edited: string[] = [];
  // The loop also visits the files that it adds to the set.
  const paths = new Set([`chapters/${chapter.name}/${program}.ts`]);
  for (const path of paths) {
    const [theirs, ours] = [join(project.course, path), join(KIT_ROOT, path)];
    if (!path.startsWith("chapters/") || !isFile(theirs) || !isFile(ours)) continue;
    const text = readText(theirs);
    if (text !== readText(ours)) edited.push(path);
    for (const specifier of relativeImportsIn(text))
      paths.add(`${posix.join(posix.dirname(path), specifier)}.ts`);
  }
  if (edited.length === 0) return undefined;
  return [
    "This picture's program has been edited, so it may differ with no mistake in your tracer.",
    "To get the kit's back, with a backup of yours:",
    ...edited.map((path) => `  npx rtc-kit reset ${path}`),
  ].join("\n");
}
