import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { task as scenariosTask } from "../tasks/run-scenarios";
import { runTask, TaskError } from "../tasks/task";
import { currentChapter, progressOf, type Outcome, type Progress } from "./progress";
import { scenariosOf, type Scenario } from "./scenarios";

interface MeasureOptions {
  /** Default: all of them. */
  only?: (scenario: Scenario) => boolean;
  signal?: AbortSignal;
}

// Each step has a shorter limit of its own; this one is for code that hangs while it loads.
const PATIENCE_SECONDS = 15;

/** Progress is never stored: it is whatever the scenarios say now. */
export async function measure(build: Build, options: MeasureOptions = {}): Promise<Progress> {
  const scenarios = scenariosOf(build.project);
  const chosen = options.only ? scenarios.filter(options.only) : scenarios;
  const outcomes: Outcome[] = [];
  await runScenarios(build, chosen, outcomes, options.signal);
  return progressOf(chaptersOf(build.project), scenarios, outcomes);
}

/**
 * The quick verdict: the current chapter afresh, with the last results for the others. There is
 * none if that chapter now passes, since only a whole run can say what comes next.
 */
export async function measureCurrent(
  build: Build,
  before: Progress,
  signal: AbortSignal,
): Promise<Progress | undefined> {
  const number = currentChapter(before)?.chapter.number;
  if (!number) return undefined;

  const { chapters } = await measure(build, { only: ({ chapter }) => chapter === number, signal });
  const row = chapters.find(({ chapter }) => chapter.number === number);
  if (!row || row.passed === row.total) return undefined;
  const rows = before.chapters.map((old) =>
    old.state === "current" ? { ...row, state: old.state } : old,
  );
  return { ...before, chapters: rows };
}

/** Adds to `outcomes` as it goes, so that what is known survives an abort. */
export async function runScenarios(
  build: Build,
  scenarios: readonly Scenario[],
  outcomes: Outcome[],
  signal?: AbortSignal,
): Promise<void> {
  let done = 0;
  try {
    await runTask(scenariosTask, build, scenarios, {
      onEvent: (verdict) => outcomes.push({ scenario: scenarios[done++], ...verdict }),
      patienceSeconds: PATIENCE_SECONDS,
      signal,
    });
  } catch (error) {
    if (!(error instanceof TaskError) || done === scenarios.length) throw error;
    const failure = { step: "", error: error.report };
    outcomes.push({ scenario: scenarios[done], failure, printed: [] });
  }
}
