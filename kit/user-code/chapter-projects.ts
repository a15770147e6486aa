// The project that ends each chapter: its starter and its example solution, as the kit holds them.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { didYouMean } from "../../runtime/formats/nearest";
import { UsageError } from "../errors";
import { chaptersOf, findChapter, type Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { KIT } from "../project/project";

export interface ChapterProject {
  readonly chapter: Chapter;
  /** Such as "clock". */
  readonly name: string;
  /** Where a workspace has it, such as "projects/04-clock.ts". */
  readonly path: string;
  readonly starter: string;
  readonly solution: string;
}

export function chapterProjects(): ChapterProject[] {
  return chaptersOf(KIT).flatMap((chapter) => {
    const folder = join(chapter.folder, "project");
    if (!existsSync(folder)) return [];
    return readdirSync(folder)
      .filter((file) => file.endsWith(".ts") && file !== "solution.ts")
      .map((file) => ({
        chapter,
        name: basename(file, ".ts"),
        path: `projects/${chapter.name.slice(0, 2)}-${file}`,
        starter: join(folder, file),
        solution: join(folder, "solution.ts"),
      }));
  });
}

/** A starter or a solution as it reads in projects/, which is two folders nearer the root. */
export function textInProjects(file: string): string {
  return readText(file).replaceAll('"../../../', '"../');
}

/**
 * The project that a user calls "project 4", "4", "clock", "04-clock" or "projects/04-clock.ts".
 * Nothing if `wanted` may be an exercise.
 */
export function findChapterProject(wanted: string): ChapterProject | undefined {
  const key = wanted
    .toLowerCase()
    .replace(/^.*[\\/]|\.ts$/g, "")
    .replace(/^projects?(?:[\s_-]+|(?=\d)|$)/, "");
  const projects = chapterProjects();
  const found = projects.find(({ chapter, name }) =>
    [`${chapter.number}`, name, `${chapter.number}-${name}`].includes(key.replace(/^0+/, "")),
  );
  if (found || (key === wanted.toLowerCase() && !/^\d/.test(key))) return found;

  if (/^\d+$/.test(key)) {
    throw new UsageError(`Chapter ${findChapter(KIT, key).number} has no project.`);
  }
  const names = projects.map(({ path, name }) => (/^\d/.test(key) ? basename(path, ".ts") : name));
  const advice = didYouMean(key, names) || ' Name one by its chapter, such as "project 4".';
  throw new UsageError(`The course has no project ${JSON.stringify(wanted)}.${advice}`);
}
