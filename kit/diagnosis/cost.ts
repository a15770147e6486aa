// What a picture costs with the learner's tracer, and what to say of a function that is slow.
import { courseSubject } from "../pictures/subject";
import type { Build } from "../project/build";
import { chapterOf, type ChapterOrStep } from "../project/course-steps";
import { task as profileTask } from "../tasks/profile";
import { TaskError } from "../tasks/task";
import { changedFilesOf, hasSuspects } from "./changes";
import { runTrials } from "./run-trials";
import type { Cost, Excess, SlowFunction } from "./slowness";

const ADVICE: readonly [callee: RegExp, advice: string][] = [
  [/^Matrix\.(inverse|transpose)$/, "keep the result, as `inverse` and `inverseTranspose` do"],
  [/bounds$/i, "`bounds` keeps the box, and need not work it out again"],
  [/intersect|anyHit|closestHit/i, "rays are tried on shapes that a box should have ruled out"],
];

export async function costOf(
  build: Build,
  owner: ChapterOrStep,
  signal?: AbortSignal,
): Promise<Cost> {
  const files = changedFilesOf(build, chapterOf(owner).number);
  try {
    const { source } = courseSubject(owner);
    return await runTrials(profileTask, build, { source, files }, signal);
  } catch (error) {
    if (error instanceof TaskError) return { slow: [] };
    throw error;
  }
}

export async function isSlow(
  build: Build,
  owner: ChapterOrStep,
  signal?: AbortSignal,
): Promise<boolean> {
  if (!hasSuspects(changedFilesOf(build, chapterOf(owner).number))) return false;
  return (await costOf(build, owner, signal)).slow.length > 0;
}

export function evidenceOfSlowness({ name, factor, excess }: SlowFunction): [string, string][] {
  const itself = `${name} makes few calls, so the time goes in its own lines or in JavaScript's functions.`;
  return [
    ["slow", `The picture takes about ${rounded(factor)} times the work with it.`],
    ["because", excess ? describeExcess(excess, name) : itself],
  ];
}

function describeExcess({ caller, callee, yours, right }: Excess, culprit: string): string {
  const [often, enough] = [yours, right].map(rounded);
  if (!callee) {
    return `The loops in ${caller} go round ${often} times where the reference's go round ${enough} times.`;
  }
  const advice =
    ADVICE.find(([pattern]) => pattern.test(callee))?.[1] ??
    (caller === culprit
      ? "do once what is the same each time"
      : `${culprit} leaves it too much to do`);
  return `${caller} calls ${callee} ${often} times where the reference calls it ${enough} times: ${advice}.`;
}

/** The counts are scaled up from a sample. */
function rounded(count: number): string {
  return Math.round(Number(count.toPrecision(2))).toLocaleString("en-GB");
}
