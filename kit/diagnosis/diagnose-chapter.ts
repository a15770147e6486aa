import { loadImage } from "../../runtime/formats/image-files";
import { toByte } from "../../src/image/color";
import { Failed } from "../errors";
import { checkChapter, type Comparison } from "../pictures/check-chapter";
import { PIXEL_TOLERANCE } from "../pictures/difference";
import type { PictureOptions } from "../pictures/draw";
import { courseSubject, referenceFileOf } from "../pictures/subject";
import { explainError } from "../progress/errors";
import { Passes } from "../progress/passes";
import { scenariosOf } from "../progress/scenarios";
import type { Build } from "../project/build";
import {
  chapterOf,
  describeChapterOrStep,
  isStep,
  type ChapterOrStep,
} from "../project/course-steps";
import { readText } from "../project/files";
import { task as blameAllTask, type ScenarioFindings } from "../tasks/blame-all";
import { task as diagnoseTask } from "../tasks/diagnose";
import { TaskError } from "../tasks/task";
import { changedFilesOf, hasSuspects } from "./changes";
import type { Finding } from "./finding";
import type { Diagnosis } from "./investigation";
import { runTrials } from "./run-trials";
import { spread, type Sample } from "./sampler";

// Of the pixels that are known to be wrong, and of a picture that has not been drawn.
const [WRONG_SAMPLES, BLIND_SAMPLES] = [600, 2000];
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
    if (timeUp.aborted) return tooSlow(owner);
    if (!(error instanceof Failed)) throw error;
    return { isMatch: false, summary: error.message, trouble: "failed" };
  }
}

export function tooSlow(owner: ChapterOrStep): Examination {
  const summary = `${describeChapterOrStep(owner)} is slow to draw, so only a sample of its pixels is tried.`;
  return { isMatch: false, summary, trouble: "too slow" };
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

/** Finds what makes any scenario fail, up to the end of this chapter or step. */
export async function diagnoseScenarios(
  build: Build,
  owner: ChapterOrStep,
  signal?: AbortSignal,
): Promise<ScenarioFindings> {
  const [chapter, step] = [chapterOf(owner).number, isStep(owner) ? owner.number : undefined];
  const files = changedFilesOf(build, chapter);
  if (!hasSuspects(files)) return { findings: [] };
  const passes = new Passes(build);
  const passed = scenariosOf(build.project).filter((each) => passes.has(each));
  return explained(runTrials(blameAllTask, build, { files, chapter, step, passed }, signal), build);
}

/** Finds what else is to blame for a picture that does not match, besides what is `known`. */
export function diagnoseChapter(
  build: Build,
  owner: ChapterOrStep,
  comparison: Comparison,
  known: readonly Finding[] = [],
  signal?: AbortSignal,
  count = comparison.pixels ? WRONG_SAMPLES : BLIND_SAMPLES,
): Promise<Diagnosis> {
  const input = {
    source: courseSubject(owner).source,
    files: changedFilesOf(build, chapterOf(owner).number),
    known,
    ...samplesOf(owner, comparison, count),
  };
  return explained(runTrials(diagnoseTask, build, input, signal), build);
}

async function explained<Result>(search: Promise<Result>, { project }: Build): Promise<Result> {
  try {
    return await search;
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    throw new Failed(`The diagnosis cannot tell why. ${explainError(error.report, project)}`);
  }
}

function samplesOf(
  owner: ChapterOrStep,
  { pixels }: Comparison,
  count: number,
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

  const samples = spread(wrong, count).map(({ x, y }) => {
    const { red, green, blue } = reference.pixelAt(x, y);
    return { x, y, right: [red, green, blue].map(toByte) };
  });
  const total = pixels?.difference.total ?? width * height;
  const expected = (PIXEL_TOLERANCE * total * samples.length) / wrong.length;
  // By chance, a blind sample of a picture that matches may hold more than its share.
  return { samples, tolerated: expected + (pixels ? 0 : 4 * Math.sqrt(expected)) };
}
