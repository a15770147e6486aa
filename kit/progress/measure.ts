import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { ownStepFiles } from "../project/own-steps";
import { runDebuggable } from "../tasks/run-here";
import { task as scenariosTask, type ScenarioEvent } from "../tasks/run-scenarios";
import { TaskError, type TaskOptions } from "../tasks/task";
import { currentChapter, progressOf, ranked, type Outcome, type Progress } from "./progress";
import { scenariosOf, type Scenario } from "./scenarios";

interface MeasureOptions {
  /** Default: all of them. */
  only?: (scenario: Scenario) => boolean;
  signal?: AbortSignal;
}

// Each step has a shorter limit of its own; this one is for code that hangs while it loads.
const PATIENCE_SECONDS = 15;
// How much longer to wait than a step may take, so that its own limit is reached first.
const MARGIN_SECONDS = 5;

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
  const rows = before.chapters.map((old) => (old.state === "current" ? row : old));
  return { ...before, chapters: ranked(rows) };
}

/** Adds to `outcomes` as it goes, so that what is known survives an abort. */
export async function runScenarios(
  build: Build,
  scenarios: readonly Scenario[],
  outcomes: Outcome[],
  signal?: AbortSignal,
): Promise<void> {
  if (scenarios.length === 0) return;
  // In the order in which they will run, so that a crash is put down to the right one.
  const waiting = new Set(scenarios);
  const options: TaskOptions<ScenarioEvent> = {
    onEvent(event) {
      for (const index of "postponed" in event ? event.postponed : []) {
        waiting.delete(scenarios[index]);
        waiting.add(scenarios[index]);
      }
      if (!("index" in event)) return;
      const scenario = scenarios[event.index];
      waiting.delete(scenario);
      if (event.verdict) outcomes.push({ scenario, ...event.verdict });
    },
    patienceSeconds: PATIENCE_SECONDS,
    patienceAfter: (event) =>
      "stepSeconds" in event ? event.stepSeconds + MARGIN_SECONDS : undefined,
    signal,
  };
  try {
    if (ownStepFiles(build.project).length === 0) {
      await runDebuggable(scenariosTask, build, scenarios, options);
    } else {
      await (await import("./with-cucumber.js")).runWithCucumber(build, scenarios, options);
    }
  } catch (error) {
    const [scenario] = waiting;
    if (!(error instanceof TaskError) || !scenario) throw error;
    outcomes.push({ scenario, failure: { step: "", error: error.report }, printed: [] });
  }
  outcomes.sort((a, b) => scenarios.indexOf(a.scenario) - scenarios.indexOf(b.scenario));
}
