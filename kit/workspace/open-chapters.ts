import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { referenceTracer } from "../exercises/catalog";
import { placeOfExercise } from "../exercises/place";
import { openedSources, openingChapterOf } from "../exercises/stage";
import { writeCached } from "../project/cache";
import { chaptersOf, describeChapter } from "../project/chapters";
import { readText } from "../project/files";
import { refreshOverlay } from "../project/overlay";
import { MANIFEST, type Project } from "../project/project";
import { shortPath } from "../terminal";
import { readManifest, toJson, withSources } from "./manifest";
import { dueStarters } from "./project-starters";

export interface Opening {
  /** The files that appeared. */
  readonly files: readonly string[];
  /** What to tell the learner. It is empty if nothing happened. */
  readonly news: string;
}

/**
 * Opens every chapter up to `last`. It only ever adds files. With `restore`, that includes the
 * missing files of chapters that were open already.
 */
export function openChapters(project: Project, last: number, restore = false): Opening {
  const old = readManifest(project);
  const isNew = (chapter: number): boolean => chapter > old.opened && chapter <= last;
  const pathOf = (file: string): string => join(project.root, "src", file);
  const due = [...openedSources(old.from, last)].filter(
    ([file]) => !old.files[`src/${file}`] || (restore && !existsSync(pathOf(file))),
  );
  const given = new Map(due.filter(([file, text]) => create(pathOf(file), text)));
  const files = [...given.keys()].map(pathOf);
  const kept = due.filter(
    ([file]) => !given.has(file) && (restore || isNew(openingChapterOf(file))),
  );

  const opened = Math.max(old.opened, last);
  const { files: projects, starters } = dueStarters(project.root, { ...old, opened });
  for (const [path, text] of projects) {
    if (create(join(project.root, path), text)) files.push(join(project.root, path));
  }

  const manifest = { ...withSources(old, given), opened, starters };
  writeCached(join(project.root, MANIFEST), toJson(manifest));
  refreshOverlay(project);

  const chapters = chaptersOf(project).filter(({ number }) => isNew(number));
  const heading =
    chapters.length > 1
      ? `Chapters ${chapters[0].number} to ${last} are open.`
      : chapters.length > 0 && `${describeChapter(chapters[0])}, is open.`;
  const sections = [
    heading || (files.length + kept.length > 0 && `Chapter ${last} was open already.`),
    section("New files:", files.map(shortPath)),
    section("Earlier functions that now grow:", additions(project, isNew, chapters.length > 1)),
    section(
      `In the way, and kept as yours. For the kit's file, rename yours and run: npx rtc-kit open ${last}`,
      kept.map(([file]) => shortPath(pathOf(file))),
    ),
  ];
  return { files, news: sections.filter(Boolean).join("\n") };
}

/** Tells whether the file now holds `text`. Whatever is there already stays. */
function create(file: string, text: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (!["EEXIST", "ENOTDIR", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    return existsSync(file) && statSync(file).isFile() && readText(file) === text;
  }
}

/** Two lines for each region of the new chapters: where, and what to add. */
function additions(
  project: Project,
  isNew: (chapter: number) => boolean,
  namesChapter: boolean,
): string[] {
  return referenceTracer().exercises.flatMap(({ name, chapter: home, regions }) => {
    const tasks = regions
      .filter(({ chapter }) => isNew(chapter) && chapter > home)
      .sort((a, b) => a.chapter - b.chapter)
      .map(({ chapter, task }) => `  ${namesChapter ? `chapter ${chapter}: ` : ""}${task}`);
    return tasks.length > 0
      ? [`${name}  ${placeOfExercise(project, name) ?? "not found in src/"}`, ...tasks]
      : [];
  });
}

function section(title: string, lines: readonly string[]): string {
  return lines.length > 0 ? [`  ${title}`, ...lines].join("\n    ") : "";
}
