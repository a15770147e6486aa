import { join, posix } from "node:path";
import type { ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { isKit, KIT_ROOT, type Project } from "../project/project";
import { programOf } from "../tasks/load-picture";
import { isFile, relativeImportsIn } from "../user-code/imports";
import { courseSubject } from "./subject";

/** Says which files of a picture's program the learner has changed, if any. */
export function noteOfEdits(project: Project, owner: ChapterOrStep): string | undefined {
  if (isKit(project)) return undefined;
  const edited: string[] = [];
  // The loop also visits the files that it adds to the set.
  const paths = new Set([`${programOf(courseSubject(owner).source)}.ts`]);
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
