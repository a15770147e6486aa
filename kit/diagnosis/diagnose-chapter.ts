import { loadImage } from "../../src/formats/files";
import { toByte } from "../../src/image/color";
import { Failed } from "../errors";
import { checkChapter, type Comparison } from "../pictures/check-chapter";
import { PIXEL_TOLERANCE } from "../pictures/difference";
import { referenceFileOf } from "../pictures/draw-chapter";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { task as diagnoseTask } from "../tasks/diagnose";
import { runTask, TaskError } from "../tasks/task";
import type { Diagnosis } from "./investigation";
import { spread, type Sample } from "./sampler";
import { lineupOf } from "./suspects";

const MOST_SAMPLES = 1500;
const PATIENCE_SECONDS = 15;

/** How the learner's picture compares with the reference, or why it cannot be drawn. */
export async function examine(build: Build, chapter: Chapter): Promise<Comparison> {
  try {
    return await checkChapter(build, chapter);
  } catch (error) {
    if (!(error instanceof Failed)) throw error;
    return { isMatch: false, summary: error.message, wasNotDrawn: true };
  }
}

/** Finds the functions to blame for a picture that does not match. */
export async function diagnoseChapter(
  build: Build,
  chapter: Chapter,
  comparison: Comparison,
): Promise<Diagnosis> {
  const input = {
    chapter: chapter.name,
    lineup: lineupOf(build.project),
    ...samplesOf(chapter, comparison),
  };
  try {
    return await runTask(diagnoseTask, build, input, { patienceSeconds: PATIENCE_SECONDS });
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    throw new Failed(`The diagnosis cannot tell why. ${explainError(error.report, build.project)}`);
  }
}

function samplesOf(
  chapter: Chapter,
  { pixels }: Comparison,
): { samples: Sample[]; tolerated: number } {
  const file = referenceFileOf(chapter);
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
  return { samples, tolerated: (PIXEL_TOLERANCE * width * height * samples.length) / wrong.length };
}
