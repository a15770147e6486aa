import { statSync } from "node:fs";
import { parse } from "node:path";
import { loadImage } from "../../runtime/formats/image-files";
import { bitmapFromPng } from "../../runtime/formats/png-reader";
import type { Canvas } from "../../src/image/canvas";
import { UsageError } from "../errors";
import { checkChapter, compareImages, type Comparison } from "../pictures/check-chapter";
import { drawPicture } from "../pictures/draw";
import { checkOutput } from "../pictures/output";
import { saveDifference } from "../pictures/save-difference";
import {
  fileSubject,
  IMAGE_EXTENSIONS,
  isDrawable,
  namesAFile,
  referenceFileOf,
} from "../pictures/subject";
import { buildOf } from "../project/build";
import { findChapter } from "../project/chapters";
import { projectAt, type Project } from "../project/project";
import { print } from "../terminal";
import { projectFor } from "../user-code/projects-folder";

export async function compare(
  first: string,
  second: string | undefined,
  { output }: { output?: string },
): Promise<void> {
  const project = projectAt();
  if (output !== undefined) checkOutput(output, IMAGE_EXTENSIONS);

  let comparison: Comparison;
  let name: string;
  if (second !== undefined) {
    const [file, standard] = isPicture(first) ? [first, second] : [second, first];
    const image = loadImage(file);
    comparison = compareImages(image, await pictureOf(standard, image, project));
    name = parse(file).name;
  } else {
    if (namesAFile(first)) throw new UsageError(`Name a second picture to compare ${first} with.`);
    const chapter = findChapter(project, first);
    comparison = await checkChapter(buildOf(project), chapter);
    name = chapter.name;
  }

  print(`${comparison.isMatch ? "Match" : "No match"}: ${comparison.summary}.`);
  await saveDifference(comparison, project, name, output);
  if (!comparison.isMatch) process.exitCode = 1;
}

function isPicture(target: string): boolean {
  return namesAFile(target)
    ? !isDrawable(target)
    : statSync(target, { throwIfNoEntry: false })?.isFile() === true;
}

/** A picture file, a chapter's reference, or a scene drawn at the size of `other`. */
async function pictureOf(target: string, other: Canvas, project: Project): Promise<Canvas> {
  if (isPicture(target)) return loadImage(target);
  if (!namesAFile(target)) return loadImage(referenceFileOf(findChapter(project, target)));

  const size = { width: other.width, height: other.height, isSizeOptional: true };
  const drawer = projectFor(target);
  const [png] = await drawPicture(buildOf(drawer), fileSubject(target, drawer), [".png"], size);
  return bitmapFromPng(Buffer.from(png)).toCanvas();
}
