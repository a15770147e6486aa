// A chapter is a series of steps, one for each feature file. Cucumber's steps, the lines of a
// scenario, are another thing: where the two could be confused, these are "course steps".
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { UsageError } from "../errors";
import { findChapter, type Chapter } from "./chapters";
import { filesIn, readText } from "./files";
import type { Project } from "./project";

export interface CourseStep {
  readonly chapter: Chapter;
  /** Within its chapter: 2 for step 23.2. */
  readonly number: number;
  readonly title: string;
}

export type ChapterOrStep = Chapter | CourseStep;

export function isStep(item: ChapterOrStep): item is CourseStep {
  return "chapter" in item;
}

export function chapterOf(item: ChapterOrStep): Chapter {
  return isStep(item) ? item.chapter : item;
}

/** What a user types: "23" or "23.2". It is text, because 23.10 is not 23.1. */
export function idOf(item: ChapterOrStep): string {
  return isStep(item) ? `${item.chapter.number}.${item.number}` : `${item.number}`;
}

/** "Chapter 23" or "Step 23.2". */
export function nameOf(item: ChapterOrStep): string {
  return `${isStep(item) ? "Step" : "Chapter"} ${idOf(item)}`;
}

export function describeChapterOrStep(item: ChapterOrStep): string {
  return `${nameOf(item)}, ${item.title}`;
}

/** The heading of the step's section in the lesson. */
export function headingOf(step: CourseStep): string {
  return `${nameOf(step)}: ${step.title}`;
}

/** The K of features/NN-chapter/K-name.feature, if the file is in this chapter's folder. */
export function stepNumberOf(file: string, chapter: number | undefined): number | undefined {
  const number = /^(\d+)-/.exec(basename(file))?.[1];
  return number && parseInt(basename(dirname(file)), 10) === chapter ? Number(number) : undefined;
}

export function stepsOf(chapter: Chapter): CourseStep[] {
  const folder = join(chapter.folder, "..", "..", "features", chapter.name);
  const steps = new Map<number, CourseStep>();
  for (const file of filesIn(folder, ".feature").map((name) => join(folder, name))) {
    const [number, text] = [stepNumberOf(file, chapter.number), readText(file)];
    if (number === undefined || steps.has(number) || !text.includes("@chapter-")) continue;
    const title = /^\s*Feature:(.*)/m.exec(text)?.[1].trim() ?? basename(file);
    steps.set(number, { chapter, number, title });
  }
  return [...steps.values()].sort((a, b) => a.number - b.number);
}

export function hasOwnPicture({ chapter, number }: CourseStep): boolean {
  return existsSync(join(chapter.folder, "steps", `${number}.ts`));
}

/** Whose picture a step ends in: its own, or for a last step without one its chapter's. */
export function pictureOwnerOf(step: CourseStep): ChapterOrStep | undefined {
  if (hasOwnPicture(step)) return step;
  return stepsOf(step.chapter).at(-1)?.number === step.number ? step.chapter : undefined;
}

/** A chapter by any of its names, or one of its steps: "23.2" or "path-tracing.2". */
export function findChapterOrStep(project: Project, wanted: string): ChapterOrStep {
  const [, name, number] = /^(.+)\.(\d+)$/.exec(wanted) ?? [];
  if (!name) return findChapter(project, wanted);

  const chapter = findChapter(project, name);
  const steps = stepsOf(chapter);
  const found = steps.find((step) => step.number === Number(number));
  if (found) return found;
  const known = steps.map(idOf).join(", ") || "no steps";
  throw new UsageError(
    `There is no step ${chapter.number}.${number}. Chapter ${chapter.number} has ${known}.`,
  );
}

/** As `findChapterOrStep`, for a command that needs a picture. */
export function findPictureOwner(project: Project, wanted: string): ChapterOrStep {
  const found = findChapterOrStep(project, wanted);
  if (!isStep(found)) return found;
  const owner = pictureOwnerOf(found);
  if (owner) return owner;

  const next = stepsOf(found.chapter).find(
    (step) => step.number > found.number && pictureOwnerOf(step),
  );
  throw new UsageError(
    `${describeChapterOrStep(found)}, has no picture. The next is that of step ${idOf(next ?? found)}.`,
  );
}
