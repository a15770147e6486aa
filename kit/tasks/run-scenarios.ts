// Runs scenarios that use only the notation, as cucumber does, but starts in a tenth of the time.
import { setImmediate as letMessagesOut } from "node:timers/promises";
import { reportOf } from "../../runtime/parallel/render-error";
import type { Outcome } from "../progress/progress";
import type { Scenario } from "../progress/scenarios";
import type { Task } from "./task";

type Guard = typeof import("../../step_definitions/notation/guard");
type Scopes = typeof import("../../step_definitions/notation/scope");

type Verdict = Omit<Outcome, "scenario">;

/** A scenario has ended, with no verdict if it was skipped. Or a step may take this long. */
export type ScenarioEvent = { index: number; verdict?: Verdict } | { stepSeconds: number };

export const task: Task<readonly Scenario[], void, ScenarioEvent> = {
  file: __filename,
  async run(scenarios, { load, emit }) {
    const { runGuarded, shouldSkip } = load<Guard>("step_definitions/notation/guard");
    const { Scope } = load<Scopes>("step_definitions/notation/scope");

    const verdictOn = ({ file, steps }: Scenario): Verdict => {
      const printed: string[] = [];
      let step = steps[0]?.text ?? "";
      try {
        runGuarded(steps, new Scope(file), {
          onPrint: (line) => printed.push(line),
          onStep: ({ text }) => (step = text),
        });
        return { printed };
      } catch (error) {
        return { failure: { step, error: reportOf(error) }, printed };
      }
    };

    for (const [index, scenario] of scenarios.entries()) {
      if (shouldSkip()) return;
      emit({ index, verdict: verdictOn(scenario) });
      await letMessagesOut();
    }
  },
};
