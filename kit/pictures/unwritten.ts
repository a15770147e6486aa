import { join } from "node:path";
import { filesIn, readText } from "../project/files";
import { isKit, type Project } from "../project/project";

/** A tracer that has no shadows or reflections yet draws a scene without them, and without error. */
export function noteOfUnwritten(project: Project): string | undefined {
  if (isKit(project)) return undefined;
  const folder = join(project.root, "src");
  const chapters = filesIn(folder, ".ts").flatMap((file) =>
    [...readText(join(folder, file)).matchAll(/notWritten\(\s*["'][^"']+["'],\s*(\d+)/g)].map(
      ([, chapter]) => Number(chapter),
    ),
  );
  if (chapters.length === 0) return undefined;
  return `Your tracer drew this. What it gains from chapter ${Math.min(...chapters)} on may be missing.`;
}
