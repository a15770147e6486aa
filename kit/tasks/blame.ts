import type { ErrorReport } from "../../runtime/parallel/render-error";
import type { ChangedFile } from "../diagnosis/changes";
import { ScenarioTrials, type TrialEvent } from "../diagnosis/scenario-trials";
import { Variants } from "../diagnosis/variants";
import type { Blamed } from "../progress/progress";
import type { Scenario } from "../progress/scenarios";
import type { Task } from "./task";

interface BlameInput {
  readonly files: readonly ChangedFile[];
  readonly scenario: Scenario;
  readonly error: ErrorReport;
  readonly earlier: readonly Scenario[];
}

export const task: Task<BlameInput, Blamed[], TrialEvent> = {
  file: __filename,
  run({ files, scenario, error, earlier }, { code, emit }) {
    const trials = new ScenarioTrials(new Variants(code, files), emit);
    const { culprits = [] } = trials.explain(scenario, error, earlier) ?? {};
    return culprits.map(({ name, file }) => ({ name, file }));
  },
};
