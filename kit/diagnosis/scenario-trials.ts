// Runs scenarios on variants of the learner's tracer, to find what makes one of them fail.
import { createRequire } from "node:module";
import { reportOf, type ErrorReport } from "../../runtime/parallel/render-error";
import { confine, STEP_LIMIT_SECONDS, withTimeLimit } from "../../step_definitions/notation/guard";
import type { Step } from "../../step_definitions/notation/scope";
import type { Scenario } from "../progress/scenarios";
import { KIT } from "../project/project";
import { counterexampleIn } from "../properties/counterexample";
import { enableProperties, type Load } from "../properties/enable";
import type { Change } from "./changes";
import { culpritsAmong, type Trial } from "./search";
import type { Variants } from "./variants";

type Interpreter = typeof import("../../step_definitions/notation/run-step");
type Scenarios = typeof import("../progress/scenarios");
type Scopes = typeof import("../../step_definitions/notation/scope");

/** Says that a trial begins, and how long it may take. */
export interface TrialEvent {
  readonly seconds: number;
}

interface Runnable {
  readonly file: string;
  readonly steps: readonly Step[];
}

export interface Explanation {
  readonly culprits: readonly Change[];
  /** The test that they fail. */
  readonly trial: Trial;
}

// Where the fault is an endless loop, many trials last as long as they may.
const RUNAWAY_SECONDS = 4;

/** The course's scenarios, whichever of them a workspace has. */
export function kitScenarios(): Scenario[] {
  // Loaded only when it is asked, because it brings in the Gherkin parser.
  return (createRequire(__filename)("../progress/scenarios") as Scenarios).scenariosOf(KIT);
}

export class ScenarioTrials {
  constructor(
    private readonly variants: Variants,
    private readonly emit: (event: TrialEvent) => void,
  ) {}

  /** What the scenario throws on this load of the tracer, if anything. */
  errorIn(
    { file, steps }: Runnable,
    load: Load,
    { shrinks = false, fraction = 1, seconds = STEP_LIMIT_SECONDS } = {},
  ): ErrorReport | undefined {
    this.emit({ seconds });
    const release = confine(() => {});
    try {
      withTimeLimit(() => {
        const { runStep } = load<Interpreter>("step_definitions/notation/run-step");
        const { Scope } = load<Scopes>("step_definitions/notation/scope");
        enableProperties(load, { shrinks, fraction });
        Scope.current = new Scope(file);
        for (const step of steps) runStep(step, Scope.current);
      }, seconds);
      return undefined;
    } catch (error) {
      return reportOf(error);
    } finally {
      release();
    }
  }

  /** `earlier` are the scenarios that ran before it, and `known` are replaced throughout. */
  explain(
    scenario: Scenario,
    error: ErrorReport,
    earlier: readonly Scenario[],
    known: readonly Change[] = [],
  ): Explanation | undefined {
    const suspects = this.variants.suspects.filter((each) => !known.includes(each));
    const seconds = error.name === "RunawayError" ? RUNAWAY_SECONDS : STEP_LIMIT_SECONDS;
    const steps = counterexampleIn(error.message);

    // The quickest first. If it passes by itself, the fault is in state that earlier calls leave.
    const runs: Runnable[][] = [
      ...(steps ? [[{ file: scenario.file, steps }]] : []),
      [scenario],
      [...earlier.filter(({ file }) => file === scenario.file), scenario, scenario],
      [...earlier.filter(({ chapter }) => chapter === scenario.chapter), scenario],
      [...earlier, scenario],
    ];
    for (const run of runs) {
      const trial: Trial = (replaced, watcher) => {
        const load = this.variants.load([...known, ...replaced], watcher);
        const errors = run.map((each) => this.errorIn(each, load, { seconds }));
        return !errors.at(-1) && !errors[run.indexOf(scenario)];
      };
      const culprits = culpritsAmong(suspects, trial, (change) => this.failsItsOwn(change));
      if (culprits?.length) return { culprits, trial };
      if (culprits && run.includes(scenario)) return undefined;
    }
    return undefined;
  }

  /** Whether a scenario that is about this function fails, with all else the reference's. */
  failsItsOwn(change: Change): boolean {
    const { suspects } = this.variants;
    const load = this.variants.load(suspects.filter((each) => each !== change));
    return kitScenarios()
      .filter(
        ({ exercises, chapter }) => chapter === change.chapter && exercises.includes(change.name),
      )
      .some(
        (each) => this.errorIn(each, load) && !this.errorIn(each, this.variants.load(suspects)),
      );
  }
}
