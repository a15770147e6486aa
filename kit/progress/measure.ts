import type { ChildProcess } from "node:child_process";
import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { ownStepFiles } from "../project/own-steps";
import { runDebuggable } from "../tasks/run-here";
import { task as scenariosTask, type ScenarioEvent } from "../tasks/run-scenarios";
import { TaskError, type TaskOptions } from "../tasks/task";
import { Passes } from "./passes";
import { progressOf, type Outcome, type Progress } from "./progress";
import { scenariosOf, type Scenario } from "./scenarios";

export type OnFile = (file: string, outcomes: readonly Outcome[]) => void;

interface MeasureOptions {
  /** Default: all of them. */
  only?: (scenario: Scenario) => boolean;
  /** These run after the others. */
  last?: (scenario: Scenario) => boolean;
  signal?: AbortSignal;
  /** A process that was started ahead. */
  child?: ChildProcess;
  /** Hears the outcomes of each feature file, as soon as it has run. */
  onFile?: OnFile;
  /** Remembers no passes. */
  isReadOnly?: boolean;
}

// Each step has a shorter limit of its own; this one is for code that hangs while it loads.
const PATIENCE_SECONDS = 15;
// How much longer to wait than a step may take, so that its own limit is reached first.
const MARGIN_SECONDS = 5;

/** Progress is never stored: it is whatever the scenarios say now, or said of the very same code. */
export async function measure(build: Build, options: MeasureOptions = {}): Promise<Progress> {
  const { only, last = () => false, signal, child, onFile, isReadOnly } = options;
  const scenarios = scenariosOf(build.project);
  const wanted = only ? scenarios.filter(only) : scenarios;
  const chosen = [...wanted.filter((each) => !last(each)), ...wanted.filter(last)];
  const passes = new Passes(build);
  // A step's property is the last of its file, after the examples.
  const isKnown = (each: Scenario, at: number): boolean =>
    chosen[at - 1]?.file === each.file && chosen[at + 1]?.file !== each.file && passes.has(each);
  const known = new Map(chosen.filter(isKnown).map((scenario) => [scenario.file, scenario]));
  const toRun = chosen.filter((each) => known.get(each.file) !== each);

  const outcomes: Outcome[] = [];
  const waiting = new Set(toRun);
  const endFile = (file: string): void => {
    if (signal?.aborted) return;
    const own = outcomes.filter(({ scenario }) => scenario.file === file);
    const scenario = known.get(file);
    // As when it runs, a property counts only once the examples before it have passed.
    const passed = own.filter(({ failure }) => !failure).length;
    if (scenario && passed === toRun.filter((each) => each.file === file).length)
      for (const list of [own, outcomes]) list.push({ scenario, printed: [] });
    if (!isReadOnly) passes.remember(own);
    onFile?.(file, own);
  };
  const isWaiting = (file: string): boolean => [...waiting].some((each) => each.file === file);
  const onEnd = (scenario: Scenario): void => {
    if (waiting.delete(scenario) && !isWaiting(scenario.file)) endFile(scenario.file);
  };
  await runScenarios(build, toRun, outcomes, signal, { child, onEnd });
  // An endless loop or a crash cuts the run short.
  const cutShort = outcomes.map(({ scenario }) => scenario.file).filter(isWaiting);
  for (const file of new Set(cutShort)) endFile(file);
  return progressOf(chaptersOf(build.project), scenarios, outcomes);
}

/** Runs every one. It adds to `outcomes` as it goes, so that what is known survives an abort. */
export async function runScenarios(
  build: Build,
  scenarios: readonly Scenario[],
  outcomes: Outcome[],
  signal?: AbortSignal,
  { child, onEnd }: { child?: ChildProcess; onEnd?: (scenario: Scenario) => void } = {},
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
      onEnd?.(scenario);
    },
    patienceSeconds: PATIENCE_SECONDS,
    patienceAfter: (event) =>
      "stepSeconds" in event ? event.stepSeconds + MARGIN_SECONDS : undefined,
    signal,
    child,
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
