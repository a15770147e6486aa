import { existsSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { UsageError } from "../errors";
import {
  chapterOf,
  describeChapterOrStep,
  isStep,
  type ChapterOrStep,
} from "../project/course-steps";
import type { Project } from "../project/project";
import type { DrawOptions, Extension } from "../tasks/draw";
import {
  isProjectFile,
  MODEL_EXTENSIONS,
  PROJECT_EXTENSIONS,
  SCENE_EXTENSIONS,
  userCodeOf,
  type CourseSource,
  type FileSource,
  type Source,
} from "../tasks/load-picture";
import { filesUsedBy } from "../user-code/imports";
import { userCodeFor } from "../user-code/projects-folder";

/** Something to draw: a chapter's or a step's picture, a scene file, a model or a project file. */
export interface Subject {
  /** For messages. */
  readonly label: string;
  /** For its files in out/. */
  readonly name: string;
  /** The formats that its picture comes in, unless another is asked for. */
  readonly extensions: readonly Extension[];
  readonly source: Source;
}

export const IMAGE_EXTENSIONS: readonly Extension[] = [".png", ".ppm"];
export const OUTPUT_EXTENSIONS: readonly Extension[] = [...IMAGE_EXTENSIONS, ".exr"];
const FILE_EXTENSIONS = [...SCENE_EXTENSIONS, ...MODEL_EXTENSIONS, ...PROJECT_EXTENSIONS];

export function courseSubject(owner: ChapterOrStep): Subject & { source: CourseSource } {
  const isText = referenceFileOf(owner).endsWith(".txt");
  const [{ name }, step] = [chapterOf(owner), isStep(owner) ? owner.number : undefined];
  // A PPM file needs canvasToPpm, which is the last exercise of chapter 2.
  const isBeforePpm = isStep(owner) && chapterOf(owner).number <= 2;
  return {
    label: describeChapterOrStep(owner),
    name: step === undefined ? name : `${name}-step-${step}`,
    extensions: isText ? [".txt"] : isBeforePpm ? [".png"] : IMAGE_EXTENSIONS,
    source: { chapter: name, step },
  };
}

/** The formats that can be asked for. */
export function formatsOf(
  { extensions, source }: Subject,
  { part, p6 }: Pick<DrawOptions, "part" | "p6">,
): readonly Extension[] {
  if (part) return [".part"];
  if (p6) return [".ppm"];
  if ("file" in source && isProjectFile(source.file)) return [...OUTPUT_EXTENSIONS, ".txt"];
  return extensions.includes(".png") ? OUTPUT_EXTENSIONS : extensions;
}

export function referenceFileOf(owner: ChapterOrStep): string {
  const stem = join(chapterOf(owner).folder, isStep(owner) ? `steps/${owner.number}` : "reference");
  return stem + (existsSync(`${stem}.txt`) ? ".txt" : ".png");
}

/** No chapter's name has an extension. */
export function namesAFile(target: string): boolean {
  return /^\.[a-z]/i.test(extname(target));
}

export function isDrawable(file: string): boolean {
  return FILE_EXTENSIONS.includes(extname(file).toLowerCase());
}

export function fileSubject(
  file: string,
  project: Project,
  options: Pick<FileSource, "up" | "realtime"> = {},
): Subject {
  if (!isDrawable(file)) {
    throw new UsageError(
      `Cannot draw ${file}: the name must end in one of ${FILE_EXTENSIONS.join(", ")}.`,
    );
  }
  const code = userCodeFor(file, project);
  return {
    label: file,
    name: parse(file).name,
    extensions: IMAGE_EXTENSIONS,
    source: { ...options, file, userCode: code ? { file: code, project } : undefined },
  };
}

/** The files of the user's own code, outside src/, that it takes to draw the subject. */
export function userFilesOf({ source }: Subject): string[] {
  const userCode = userCodeOf(source);
  return userCode ? filesUsedBy(userCode.file, userCode.project) : [];
}
