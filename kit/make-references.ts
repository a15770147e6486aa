// `npm run references -- [chapters or steps]`: draws the pictures of chapters, steps, mistakes and projects.
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { loadImage } from "../runtime/formats/image-files";
import { isForeseen } from "./errors";
import { drawPicture } from "./pictures/draw";
import { courseSubject, referenceFileOf } from "./pictures/subject";
import { buildOf, type Build } from "./project/build";
import { chaptersOf } from "./project/chapters";
import {
  findChapterOrStep,
  findPictureOwner,
  idOf,
  isStep,
  pictureOwnerOf,
  stepsOf,
  type ChapterOrStep,
  type CourseStep,
} from "./project/course-steps";
import { KIT } from "./project/project";
import { buildWith } from "./references/build-with";
import { edited, mistakesShownIn } from "./references/mistakes";
import { drawSolution } from "./references/project-solution";
import { hasSamePixels, smallPng } from "./references/small-png";
import { sourcesAfter } from "./references/step-sources";
import { print, shortPath, tell } from "./terminal";

/** A mistake in a wider picture is drawn at half the size, since every workspace has a copy. */
const WIDEST_MISTAKE = 480;

export async function main(names: string[]): Promise<void> {
  try {
    const named = names.map((name) => findChapterOrStep(KIT, name));
    for (const item of names.length > 0 ? named : chaptersOf(KIT)) {
      const owner = findPictureOwner(KIT, idOf(item));
      if (!isStep(owner)) await save(buildOf(KIT), owner, referenceFileOf(owner));
      for (const step of isStep(item) ? [item] : stepsOf(item)) await saveStep(step);
      if (!isStep(item)) await drawSolution(item);
    }
  } catch (error) {
    if (!isForeseen(error)) throw error;
    tell((error as Error).message);
    process.exitCode = 1;
  }
}

/** These are drawn with the later steps unwritten, as the learner will draw them. */
async function saveStep(step: CourseStep): Promise<void> {
  const owner = pictureOwnerOf(step);
  if (!owner) return;
  if (isStep(owner)) await save(buildWith(sourcesAfter(step)), step, referenceFileOf(step));

  for (const { edits, file } of mistakesShownIn(step)) {
    const { width } = loadImage(referenceFileOf(owner));
    const build = buildWith(edited(sourcesAfter(step), edits));
    await save(build, owner, file, width > WIDEST_MISTAKE ? Math.round(width / 2) : undefined);
  }
}

async function save(
  build: Build,
  owner: ChapterOrStep,
  file: string,
  width?: number,
): Promise<void> {
  const [drawn] = await drawPicture(build, courseSubject(owner), [".png"], { width });
  const isText = typeof drawn === "string";
  const output = isText ? file.replace(/\.png$/, ".txt") : file;
  const isSame = !isText && existsSync(output) && hasSamePixels(readFileSync(output), drawn);
  mkdirSync(dirname(output), { recursive: true });
  if (!isSame) writeFileSync(output, isText ? drawn : smallPng(drawn));
  print(
    `${shortPath(output)}  ${Math.ceil(statSync(output).size / 1000)} kB${isSame ? ", unchanged" : ""}`,
  );
}
