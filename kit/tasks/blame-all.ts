// Runs the course's scenarios up to a step. Whatever makes one fail is replaced, and it goes on.
import { PROPERTY_TAG } from "../../step_definitions/notation/scope";
import type { Change, ChangedFile } from "../diagnosis/changes";
import type { Failure, Finding } from "../diagnosis/finding";
import { kitScenarios, ScenarioTrials, type TrialEvent } from "../diagnosis/scenario-trials";
import { Variants } from "../diagnosis/variants";
import { witnessAgainst } from "../diagnosis/witness";
import type { Scenario } from "../progress/scenarios";
import type { Task } from "./task";

interface BlameAllInput {
  readonly files: readonly ChangedFile[];
  readonly chapter: number;
  /** Default: the chapter's last. */
  readonly step?: number;
  /** The workspace's properties that are known to pass on this very code. */
  readonly passed: readonly Scenario[];
}

export interface ScenarioFindings {
  readonly findings: readonly Finding[];
  /** A failure that no replacement puts right. The search ends there. */
  readonly unexplained?: Failure;
}

// All the properties of the book's chapters would take too long, so most get fewer inputs.
const [MOST_IN_FULL, FRACTION_OF_OTHERS] = [16, 0.2];

export const task: Task<BlameAllInput, ScenarioFindings, TrialEvent> = {
  file: __filename,
  run({ files, chapter: last, step = Infinity, passed }, { code, emit }) {
    const variants = new Variants(code, files);
    const trials = new ScenarioTrials(variants, emit);
    const known = new Set(passed.map(({ steps }) => JSON.stringify(steps)));
    const scenarios = kitScenarios().filter(
      ({ chapter = Infinity, courseStep = 0, steps }) =>
        (chapter < last || (chapter === last && courseStep <= step)) &&
        !known.has(JSON.stringify(steps)),
    );
    const [guilty, findings]: [Change[], Finding[]] = [[], []];
    // A scenario uses nothing that comes later, so a property says nothing of later changes.
    const isWorthTrying = ({ tags, chapter = 0 }: Scenario): boolean =>
      !tags.includes(PROPERTY_TAG) ||
      variants.suspects.some((each) => each.chapter <= chapter && !guilty.includes(each));

    const inFull = scenarios
      .filter((each) => each.tags.includes(PROPERTY_TAG) && isAboutAny(each, variants.suspects))
      .slice(-MOST_IN_FULL);

    let load = variants.load(guilty);
    for (const [index, scenario] of scenarios.entries()) {
      while (isWorthTrying(scenario)) {
        const fraction =
          scenario.chapter === last || inFull.includes(scenario) ? 1 : FRACTION_OF_OTHERS;
        const error = trials.errorIn(scenario, load, { shrinks: true, fraction });
        if (!error) break;
        const where = [scenario.chapter, scenario.courseStep ?? []].flat().join(".");
        const failure = { scenario: scenario.name, step: where, error };
        const found = trials.explain(scenario, error, scenarios.slice(0, index), guilty);
        if (!found) return { findings, unexplained: failure };

        for (const culprit of found.culprits) {
          const witness = witnessAgainst(culprit, found.culprits, found.trial);
          findings.push({ name: culprit.name, file: culprit.file, witness, failure });
        }
        guilty.push(...found.culprits);
        load = variants.load(guilty);
      }
    }
    return { findings };
  },
};

/** Given code has no scenarios of its own, so those of its file's chapter count. */
function isAboutAny({ exercises, chapter }: Scenario, suspects: readonly Change[]): boolean {
  return suspects.some((each) =>
    each.isExercise ? exercises.includes(each.name) : each.chapter === chapter,
  );
}
