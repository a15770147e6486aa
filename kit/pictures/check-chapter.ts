import { loadImage } from "../../runtime/formats/image-files";
import { bitmapFromPng } from "../../runtime/formats/png-reader";
import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import type { Build } from "../project/build";
import { chapterOf, type ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { isKit } from "../project/project";
import { describeDifference, differenceOf, type Difference } from "./difference";
import { drawPicture, type PictureOptions } from "./draw";
import type { ComparableBuild } from "./other-warps";
import { courseSubject, referenceFileOf } from "./subject";

export interface Comparison {
  readonly isMatch: boolean;
  /** Such as "2% of the pixels differ (40 of 2000)". */
  readonly summary: string;
  /** Missing if the pictures are text, or differ in size. */
  readonly pixels?: { readonly reference: Canvas; readonly difference: Difference };
}

const FIRST_WITH_A_WARP = 20;

/** The build to compare pixel by pixel. See other-warps.ts, which is slow to load. */
export async function comparableBuildOf(
  build: Build,
  owner: ChapterOrStep,
  signal?: AbortSignal,
): Promise<ComparableBuild> {
  const { number } = chapterOf(owner);
  if (number < FIRST_WITH_A_WARP || isKit(build.project)) return { ...build, replaced: [] };
  return (await import("./other-warps.js")).withReferenceWarps(build, number, signal);
}

/** Draws a chapter's or a step's picture afresh and compares it with its reference. */
export async function checkChapter(
  build: Build,
  owner: ChapterOrStep,
  options: PictureOptions = {},
): Promise<Comparison> {
  const subject = courseSubject(owner);
  const comparable = await comparableBuildOf(build, owner, options.signal);
  const [drawn] = await drawPicture(comparable, subject, subject.extensions.slice(0, 1), options);
  const comparison = compareWithReference(owner, drawn);
  return { ...comparison, summary: comparison.summary + noteOf(comparable.replaced) };
}

/** Judges a picture that the build has drawn. If its noise is the learner's own, that takes another. */
export async function checkDrawn(
  build: Build,
  owner: ChapterOrStep,
  drawn: string | Uint8Array,
  signal?: AbortSignal,
): Promise<Comparison> {
  const comparison = compareWithReference(owner, drawn);
  if (comparison.isMatch) return comparison;
  const { replaced } = await comparableBuildOf(build, owner, signal);
  return replaced.length > 0 ? checkChapter(build, owner, { signal, isQuiet: true }) : comparison;
}

function noteOf(replaced: readonly string[]): string {
  if (replaced.length === 0) return "";
  const names = new Intl.ListFormat("en-GB").format(replaced);
  const [are, draw] = replaced.length > 1 ? ["are", "draw"] : ["is", "draws"];
  return `. Your ${names} ${are} right, but ${draw} other noise, so the reference's stood in`;
}

/** `drawn` is the contents of a PNG file, or the text of a text picture. */
export function compareWithReference(owner: ChapterOrStep, drawn: string | Uint8Array): Comparison {
  const file = referenceFileOf(owner);
  if (typeof drawn === "string") return compareTexts(drawn, readText(file));
  return compareImages(bitmapFromPng(drawn).toCanvas(), loadImage(file));
}

export function compareImages(
  image: Canvas,
  reference: Canvas,
  differ?: (a: Color, b: Color) => boolean,
): Comparison {
  const [size, wanted] = [image, reference].map(({ width, height }) => `${width} × ${height}`);
  if (size !== wanted)
    return { isMatch: false, summary: `the sizes differ: ${size} and ${wanted}` };

  const difference = differenceOf(image, reference, differ);
  const summary = describeDifference(difference);
  return { isMatch: difference.isMatch, summary, pixels: { reference, difference } };
}

function compareTexts(text: string, reference: string): Comparison {
  const [lines, wanted] = [text, reference].map((whole) => whole.trimEnd().split("\n"));
  const total = Math.max(lines.length, wanted.length);
  const differing = total - wanted.filter((line, index) => line === lines[index]).length;
  return { isMatch: differing === 0, summary: `${differing} of ${total} lines differ` };
}
