import { loadImage } from "../../runtime/formats/image-files";
import { toByte } from "../../src/image/color";
import { Failed } from "../errors";
import { checkChapter, comparableBuildOf, type Comparison } from "../pictures/check-chapter";
import { PIXEL_TOLERANCE } from "../pictures/difference";
import type { PictureOptions } from "../pictures/draw";
import { courseSubject, referenceFileOf } from "../pictures/subject";
import { explainError } from "../progress/errors";
import { Passes } from "../progress/passes";
import { scenariosOf } from "../progress/scenarios";
import type { Build } from "../project/build";
import { chapterOf, isStep, type ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { task as blameAllTask, type ScenarioFindings } from "../tasks/blame-all";
import { task as diagnoseTask } from "../tasks/diagnose";
import { TaskError } from "../tasks/task";
import { changedFilesOf } from "./changes";
import type { Finding } from "./finding";
import type { Diagnosis } from "./investigation";
import { runTrials } from "./run-trials";
import { spread, type Sample } from "./sampler";

const [FEWEST_SAMPLES, SAMPLES, MOST_SAMPLES] = [150, 1500, 8000];
const DOT = [-1, 0, 1].flatMap((right) => [-1, 0, 1].map((down) => [right, down]));

/** The learner's picture against the reference, or why there is no picture to compare. */
export interface Examination extends Comparison {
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
    if (timeUp.aborted) return NOT_DRAWN;
    if (!(error instanceof Failed)) throw error;
    return { isMatch: false, summary: error.message, trouble: "failed" };
  }
}

/** Of a picture that takes so long that only a sample of its pixels is tried. */
export const NOT_DRAWN: Examination = { isMatch: false, summary: "", trouble: "too slow" };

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
  const passes = new Passes(build);
  const passed = scenariosOf(build.project).filter((each) => passes.has(each));
  return explained(runTrials(blameAllTask, build, { files, chapter, step, passed }, signal), build);
}

interface SearchOptions {
  /** What the scenarios have shown to be wrong. */
  readonly known?: readonly Finding[];
  /** Of a picture that has not been drawn: what part of its pixels to try. */
  readonly fraction?: number;
  /** How many times slower than the reference the tracer is known to be. */
  readonly slowdown?: number;
  readonly signal?: AbortSignal;
}

/** Finds what is to blame for a picture that does not match, or that has not been drawn. */
export async function diagnoseChapter(
  build: Build,
  owner: ChapterOrStep,
  comparison: Comparison,
  { known = [], fraction, slowdown = 1, signal }: SearchOptions = {},
): Promise<Diagnosis> {
  // A correct warp that is not the reference's spoils every pixel, and must not be accused of it.
  const comparable = await comparableBuildOf(build, owner, signal);
  const input = {
    source: courseSubject(owner).source,
    files: changedFilesOf(comparable, chapterOf(owner).number),
    known,
    slowdown: Math.max(1, slowdown),
    ...samplesOf(owner, comparison, fraction),
  };
  return explained(runTrials(diagnoseTask, comparable, input, signal), build);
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
  fraction?: number,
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

  const wanted = pixels || !fraction ? SAMPLES : Math.ceil(fraction * wrong.length);
  const count = Math.min(Math.max(wanted, FEWEST_SAMPLES), MOST_SAMPLES);
  const samples = spread(wrong, count).map(({ x, y }) => {
    const { red, green, blue } = reference.pixelAt(x, y);
    return { x, y, right: [red, green, blue].map(toByte) };
  });
  const total = pixels?.difference.total ?? width * height;
  const expected = (PIXEL_TOLERANCE * total * samples.length) / wrong.length;
  // By chance, a blind sample of a picture that matches may hold more than its share.
  return { samples, tolerated: expected + (pixels ? 0 : 4 * Math.sqrt(expected)) };
}
