import { statSync } from "node:fs";
import { parse } from "node:path";
import { decodeBitmap, isHighRange } from "../../runtime/formats/decode-bitmap";
import { loadBitmap } from "../../runtime/formats/image-files";
import type { Bitmap } from "../../src/textures/bitmap";
import { UsageError } from "../errors";
import { checkChapter, type Comparison } from "../pictures/check-chapter";
import { compareBitmaps } from "../pictures/compare-bitmaps";
import { drawPicture } from "../pictures/draw";
import { noteOfEdits } from "../pictures/edited-program";
import { checkOutput } from "../pictures/output";
import { saveDifference } from "../pictures/save-difference";
import {
  courseSubject,
  fileSubject,
  IMAGE_EXTENSIONS,
  isDrawable,
  namesAFile,
  referenceFileOf,
} from "../pictures/subject";
import { buildOf } from "../project/build";
import { findPictureOwner } from "../project/course-steps";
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
  let edits: string | undefined;
  if (second !== undefined) {
    const [file, standard] = isPicture(first) ? [first, second] : [second, first];
    const image = loadBitmap(file);
    comparison = compareBitmaps(image, await pictureOf(standard, image, project));
    name = parse(file).name;
  } else {
    if (namesAFile(first)) throw new UsageError(`Name a second picture to compare ${first} with.`);
    const owner = findPictureOwner(project, first);
    comparison = await checkChapter(buildOf(project), owner);
    name = courseSubject(owner).name;
    edits = noteOfEdits(project, owner);
  }

  print(`${comparison.isMatch ? "Match" : "No match"}: ${comparison.summary}.`);
  await saveDifference(comparison, project, name, output);
  if (!comparison.isMatch && edits) print(edits);
  if (!comparison.isMatch) process.exitCode = 1;
}

function isPicture(target: string): boolean {
  return namesAFile(target)
    ? !isDrawable(target)
    : statSync(target, { throwIfNoEntry: false })?.isFile() === true;
}

/** A picture file, a chapter's or a step's reference, or a scene drawn at the size and in the range of `other`. */
async function pictureOf(target: string, other: Bitmap, project: Project): Promise<Bitmap> {
  if (isPicture(target)) return loadBitmap(target);
  if (!namesAFile(target)) return loadBitmap(referenceFileOf(findPictureOwner(project, target)));

  const size = { width: other.width, height: other.height, isSizeOptional: true };
  const drawer = projectFor(target);
  const format = isHighRange(other) ? ".exr" : ".png";
  const [file] = await drawPicture(buildOf(drawer), fileSubject(target, drawer), [format], size);
  return decodeBitmap(Buffer.from(file));
}
