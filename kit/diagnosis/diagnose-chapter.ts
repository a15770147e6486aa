import { loadImage } from "../../runtime/formats/image-files";
import { toByte } from "../../src/image/color";
import { Failed } from "../errors";
import { checkChapter, type Comparison } from "../pictures/check-chapter";
import { PIXEL_TOLERANCE } from "../pictures/difference";
import type { PictureOptions } from "../pictures/draw";
import { courseSubject, referenceFileOf } from "../pictures/subject";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import { chapterOf, describeChapterOrStep, type ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { task as diagnoseTask } from "../tasks/diagnose";
import { runTask, TaskError } from "../tasks/task";
import type { Diagnosis } from "./investigation";
import { spread, type Sample } from "./sampler";
import { lineupOf } from "./suspects";

const MOST_SAMPLES = 1500;
const PATIENCE_SECONDS = 15;
const DOT = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((down) => [right, down]));

/** The learner's picture against the reference, or why there is no picture to compare. */
interface Examination extends Comparison {
  readonly trouble?: "failed" | "too slow";
}

/** Some mistakes multiply the rays, so the whole picture gets only so many seconds. */
export async function examine(
  build: Build,
  owner: ChapterOrStep,
  seconds = 8,
  options: PictureOptions = {},
): Promise<Examination> {
  const timeUp = AbortSignal.timeout(seconds * 1000);
  const signal = AbortSignal.any([timeUp, options.signal ?? timeUp]);
  try {
    return await checkChapter(build, owner, { ...options, signal });
  } catch (error) {
    const slow = `${describeChapterOrStep(owner)} is slow to draw, so only a sample of its pixels is tried.`;
    if (timeUp.aborted) return { isMatch: false, summary: slow, trouble: "too slow" };
    if (!(error instanceof Failed)) throw error;
    return { isMatch: false, summary: error.message, trouble: "failed" };
  }
}

/** For a difference image when there is no whole picture: a dot for each wrong sample. */
export function comparisonOfSamples(owner: ChapterOrStep, { wrong }: Diagnosis): Comparison {
  const file = referenceFileOf(owner);
  if (file.endsWith(".txt")) return { isMatch: false, summary: "" };

  const dots = wrong.flatMap(({ x, y }) =>
    DOT.map(([right, down]) => ({ x: x + right, y: y + down })),
  );
  const difference = { pixels: dots, total: dots.length, isMatch: false };
  return { isMatch: false, summary: "", pixels: { reference: loadImage(file), difference } };
}

/** Finds the functions to blame for a picture that does not match. */
export async function diagnoseChapter(
  build: Build,
  owner: ChapterOrStep,
  comparison: Comparison,
  signal?: AbortSignal,
): Promise<Diagnosis> {
  const input = {
    source: courseSubject(owner).source,
    lineup: lineupOf(build.project, chapterOf(owner).number),
    ...samplesOf(owner, comparison),
  };
  try {
    return await runTask(diagnoseTask, build, input, {
      patienceSeconds: PATIENCE_SECONDS,
      patienceAfter: ({ seconds }) => seconds + PATIENCE_SECONDS,
      signal,
    });
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    throw new Failed(`The diagnosis cannot tell why. ${explainError(error.report, build.project)}`);
  }
}

function samplesOf(
  owner: ChapterOrStep,
  { pixels }: Comparison,
): { samples: Sample[]; tolerated: number } {
  const file = referenceFileOf(owner);
  if (file.endsWith(".txt")) {
    return {
      samples: readText(file)
        .split("\n")
        .map((right, y) => ({ x: 0, y, right })),
      tolerated: 0,
    };
  }

  // If there is no picture at all, every pixel is a wrong one.
  const reference = pixels?.reference ?? loadImage(file);
  const { width, height } = reference;
  const wrong =
    pixels?.difference.pixels ??
    Array.from({ length: width * height }, (_, i) => ({ x: i % width, y: Math.floor(i / width) }));

  const samples = spread(wrong, MOST_SAMPLES).map(({ x, y }) => {
    const { red, green, blue } = reference.pixelAt(x, y);
    return { x, y, right: [red, green, blue].map(toByte) };
  });
  const total = pixels?.difference.total ?? width * height;
  return { samples, tolerated: (PIXEL_TOLERANCE * total * samples.length) / wrong.length };
}
