// Runs scenarios that use only the notation, as cucumber does, but starts in a tenth of the time.
import { setImmediate as letMessagesOut } from "node:timers/promises";
import { reportOf } from "../../runtime/parallel/render-error";
import type { Outcome } from "../progress/progress";
import type { Scenario } from "../progress/scenarios";
import { enableProperties } from "../properties/enable";
import type { Task, TaskContext } from "./task";

type Guard = typeof import("../../step_definitions/notation/guard");
type Scopes = typeof import("../../step_definitions/notation/scope");

type Verdict = Omit<Outcome, "scenario">;

export type ScenarioEvent =
  /** A scenario has ended. It has no verdict if it was skipped. */
  | { index: number; verdict?: Verdict }
  /** These scenarios will run after all the others. */
  | { postponed: number[] }
  /** The task is alive, and a step may take this long. */
  | { stepSeconds: number };

export const task: Task<readonly Scenario[], void, ScenarioEvent> = {
  file: __filename,
  run: (scenarios, context) => runDirectly([...scenarios.entries()], context),
};

export async function runDirectly(
  scenarios: readonly [index: number, Scenario][],
  { load, emit }: TaskContext<ScenarioEvent>,
): Promise<void> {
  const { runGuarded, shouldSkip } = load<Guard>("step_definitions/notation/guard");
  const { PROPERTY_TAG, Scope } = load<Scopes>("step_definitions/notation/scope");
  enableProperties(load);

  const verdictOn = ({ file, steps }: Scenario): Verdict => {
    const printed: string[] = [];
    let step = steps[0]?.text ?? "";
    try {
      Scope.current = new Scope(file);
      runGuarded(steps, Scope.current, {
        onPrint: (line) => printed.push(line),
        onStep: ({ text }) => (step = text),
      });
      return { printed };
    } catch (error) {
      return { failure: { step, error: reportOf(error) }, printed };
    }
  };

  const failedFiles = new Set<string>();
  for (const [index, scenario] of scenarios) {
    if (shouldSkip()) return;
    const isSkipped = scenario.tags.includes(PROPERTY_TAG) && failedFiles.has(scenario.file);
    const verdict = isSkipped ? undefined : verdictOn(scenario);
    if (verdict?.failure) failedFiles.add(scenario.file);
    emit({ index, verdict });
    await letMessagesOut();
  }
}
