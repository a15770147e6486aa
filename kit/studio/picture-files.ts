import { existsSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { chapterSubject, referenceFileOf } from "../pictures/subject";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import type { Exhibit } from "./protocol";

export type Whose = "reference" | "earned";

/** A chapter's picture file, if there is one that the studio may show. */
export function pictureFileOf(
  project: Project,
  chapter: Chapter,
  whose: Whose,
): string | undefined {
  // The references are the kit's own pictures.
  const file =
    whose === "reference" || isKit(project)
      ? referenceFileOf(chapter)
      : join(project.root, "out", chapter.name + chapterSubject(chapter).extensions[0]);

  // A link might lead anywhere.
  const isInside =
    existsSync(file) && realpathSync(file).startsWith(realpathSync(project.root) + sep);
  return isInside && statSync(file).isFile() ? file : undefined;
}

export function exhibitOf(project: Project, chapter: Chapter, whose: Whose): Exhibit | undefined {
  const file = pictureFileOf(project, chapter, whose);
  if (!file) return undefined;
  if (file.endsWith(".txt")) return { text: readText(file) };
  return { url: `/pictures/${chapter.number}/${whose}.png?${statSync(file).mtimeMs}` };
}
