import { existsSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { courseSubject, referenceFileOf } from "../pictures/subject";
import { cacheFolderOf } from "../project/cache";
import { idOf, type ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import { LESSON_IMAGE } from "./lesson";
import type { Exhibit } from "./protocol";

export type Whose = "reference" | "earned";

/** Not in out/, where a learner may have a picture of another size or with more samples. */
export function galleryFileOf(project: Project, owner: ChapterOrStep): string {
  return join(
    cacheFolderOf(project),
    "gallery",
    courseSubject(owner).name + courseSubject(owner).extensions[0],
  );
}

/** A chapter's or a step's picture file, if there is one that the studio may show. */
export function pictureFileOf(
  project: Project,
  owner: ChapterOrStep,
  whose: Whose,
): string | undefined {
  // The references are the kit's own pictures.
  const isReference = whose === "reference" || isKit(project);
  const file = isReference ? referenceFileOf(owner) : galleryFileOf(project, owner);
  return ownFile(project, file);
}

/** The figure or picture of a lesson that is at this address, if there is one. */
export function lessonImageAt(project: Project, address: string): string | undefined {
  const path = address.slice(1);
  return LESSON_IMAGE.test(path) ? ownFile(project, join(project.course, path)) : undefined;
}

/** A link might lead anywhere. */
function ownFile(project: Project, file: string): string | undefined {
  const isInside =
    existsSync(file) && realpathSync(file).startsWith(realpathSync(project.root) + sep);
  return isInside && statSync(file).isFile() ? file : undefined;
}

export function exhibitOf(
  project: Project,
  owner: ChapterOrStep,
  whose: Whose,
): Exhibit | undefined {
  try {
    const file = pictureFileOf(project, owner, whose);
    if (file?.endsWith(".txt")) return { text: readText(file) };
    return file
      ? { url: `/pictures/${idOf(owner)}/${whose}.png?${statSync(file).mtimeMs}` }
      : undefined;
  } catch {
    return undefined; // It is being replaced, or is closed to us.
  }
}
