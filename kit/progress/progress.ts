import type { ErrorReport } from "../../runtime/parallel/render-error";
import type { Chapter } from "../project/chapters";
import type { Scenario } from "./scenarios";

export interface Outcome {
  readonly scenario: Scenario;
  readonly failure?: { readonly step: string; readonly error: ErrorReport };
  /** What the tracer printed meanwhile. */
  readonly printed: readonly string[];
}

export interface ChapterProgress {
  readonly chapter: Chapter;
  /** A chapter has passed only if all of its scenarios have, and all of the earlier ones. */
  readonly state: "passed" | "current" | "locked";
  readonly passed: number;
  readonly total: number;
  /** Of those of its scenarios that were run. */
  readonly outcomes: readonly Outcome[];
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
  const unclaimed = new Map(outcomes.map((outcome) => [keyOf(outcome.scenario), outcome]));

  let allPassedSoFar = true;
  const rows = chapters.map((chapter): ChapterProgress => {
    const keys = scenarios.filter((scenario) => scenario.chapter === chapter.number).map(keyOf);
    const own = keys.flatMap((key) => unclaimed.get(key) ?? []);
    for (const key of keys) unclaimed.delete(key);

    const passed = own.filter(({ failure }) => !failure).length;
    const isComplete = passed === keys.length && passed > 0;
    const state = !allPassedSoFar ? "locked" : isComplete ? "passed" : "current";
    allPassedSoFar &&= isComplete;
    return { chapter, state, passed, total: keys.length, outcomes: own };
  });
  return { chapters: rows, others: [...unclaimed.values()] };
}

export function currentChapter({ chapters }: Progress): ChapterProgress | undefined {
  return chapters.find(({ state }) => state === "current");
}

export function passedChapters({ chapters }: Progress): Chapter[] {
  return chapters.filter(({ state }) => state === "passed").map(({ chapter }) => chapter);
}

/** The failure to work on: the first in the earliest chapter that has one. */
export function firstFailure({ chapters }: Progress): [ChapterProgress, Outcome] | undefined {
  for (const row of chapters) {
    const outcome = row.outcomes.find(({ failure }) => failure);
    if (outcome) return [row, outcome];
  }
  return undefined;
}
