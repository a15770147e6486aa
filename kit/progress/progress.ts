import type { ErrorReport } from "../../runtime/parallel/render-error";
import type { Chapter } from "../project/chapters";
import {
  chapterOf,
  isStep,
  stepsOf,
  type ChapterOrStep,
  type CourseStep,
} from "../project/course-steps";
import type { Scenario } from "./scenarios";
import { assignmentsIn } from "./step-exercises";

/** A function, constructor or constant of the learner's that is at fault. */
export interface Blamed {
  readonly name: string;
  /** Relative to src/. */
  readonly file: string;
  /** As "file:line". */
  readonly place?: string;
}

export interface Outcome {
  readonly scenario: Scenario;
  readonly failure?: { readonly step: string; readonly error: ErrorReport };
  /** What the tracer printed meanwhile. */
  readonly printed: readonly string[];
  /** What makes it fail, once `assignBlame` has looked. */
  blamed?: readonly Blamed[];
}

/** A chapter or step has passed only if all of its scenarios have, and all of the earlier ones. */
export type State = "passed" | "current" | "locked";

export interface Score {
  readonly passed: number;
  readonly total: number;
  readonly scenarios: readonly Scenario[];
  /** Of those of its scenarios that were run. */
  readonly outcomes: readonly Outcome[];
}

export interface StepProgress extends Score {
  readonly step: CourseStep;
  readonly state: State;
  /** The names of what there is to write or extend. */
  readonly exercises: readonly string[];
}

export interface ChapterProgress extends Score {
  readonly chapter: Chapter;
  readonly state: State;
  readonly steps: readonly StepProgress[];
}

export interface Progress {
  readonly chapters: readonly ChapterProgress[];
  /** Of the scenarios that belong to no chapter. */
  readonly others: readonly Outcome[];
}

/** `scenarios` are all that the chapters have; `outcomes` may cover fewer, and others besides. */
export function progressOf(
  chapters: readonly Chapter[],
  scenarios: readonly Scenario[],
  outcomes: readonly Outcome[],
): Progress {
  const keyOf = ({ file, line }: Scenario): string => `${file}:${line}`;
  const byKey = new Map(outcomes.map((outcome) => [keyOf(outcome.scenario), outcome]));
  const unclaimed = new Set(byKey.values());
  const scoreOf = (own: readonly Scenario[]): Score => {
    const run = own.flatMap((scenario) => byKey.get(keyOf(scenario)) ?? []);
    for (const outcome of run) unclaimed.delete(outcome);
    return {
      passed: run.filter(({ failure }) => !failure).length,
      total: own.length,
      scenarios: own,
      outcomes: run,
    };
  };

  const rows = chapters.map((chapter) => {
    const own = scenarios.filter((scenario) => scenario.chapter === chapter.number);
    const assignments = assignmentsIn(chapter.number, own);
    const steps = stepsOf(chapter).map((step) => {
      const names = assignments.filter((each) => each.step === step.number).map(({ name }) => name);
      const score = scoreOf(own.filter(({ courseStep }) => courseStep === step.number));
      return { step, ...score, exercises: [...new Set(names)] };
    });
    return { chapter, ...scoreOf(own), steps: steps.filter(({ total }) => total > 0) };
  });
  return { chapters: ranked(rows), others: [...unclaimed] };
}

type Unranked = Omit<ChapterProgress, "state" | "steps"> & {
  readonly steps: readonly Omit<StepProgress, "state">[];
};

/** Gives each chapter and step the state that follows from its score and those before it. */
function ranked(chapters: readonly Unranked[]): ChapterProgress[] {
  return withStates(chapters, true).map((row) => ({
    ...row,
    steps: withStates(row.steps, row.state !== "locked"),
  }));
}

function withStates<Row extends Score>(
  rows: readonly Row[],
  isReached: boolean,
): (Row & { state: State })[] {
  let allPassedSoFar = isReached;
  return rows.map((row) => {
    const isComplete = row.passed === row.total && row.passed > 0;
    const state = !allPassedSoFar ? "locked" : isComplete ? "passed" : "current";
    allPassedSoFar &&= isComplete;
    return { ...row, state };
  });
}

export function hasPassed({ chapters }: Progress, item: ChapterOrStep): boolean {
  const row = chapters.find(({ chapter }) => chapter.number === chapterOf(item).number);
  const own = isStep(item) ? row?.steps.find(({ step }) => step.number === item.number) : row;
  return own?.state === "passed";
}

export function currentChapter({ chapters }: Progress): ChapterProgress | undefined {
  return chapters.find(({ state }) => state === "current");
}

export function passedChapters({ chapters }: Progress): Chapter[] {
  return chapters.filter(({ state }) => state === "passed").map(({ chapter }) => chapter);
}

/** The step of the chapter that this outcome is of. A learner's own scenario may be in none. */
export function stepOf(
  { steps }: ChapterProgress,
  { scenario }: Outcome,
): StepProgress | undefined {
  return steps.find(({ step }) => step.number === scenario.courseStep);
}

/** The failure to work on: the first in the earliest chapter that has one. */
export function firstFailure({ chapters }: Progress): [ChapterProgress, Outcome] | undefined {
  for (const row of chapters) {
    const outcome = row.outcomes.find(({ failure }) => failure);
    if (outcome) return [row, outcome];
  }
  return undefined;
}
