// What a diagnosis has to say, for the terminal and for the studio.
import { Failed } from "../errors";
import { referenceTracer } from "../exercises/catalog";
import type { Comparison } from "../pictures/check-chapter";
import type { PictureOptions } from "../pictures/draw";
import { noteOfEdits } from "../pictures/edited-program";
import { explainError } from "../progress/errors";
import type { Build } from "../project/build";
import { chapterOf, describeChapterOrStep, type ChapterOrStep } from "../project/course-steps";
import type { Project } from "../project/project";
import { located } from "./blame";
import { costOf, evidenceOfSlowness } from "./cost";
import type { Culprit } from "./culprit";
import {
  comparisonOfSamples,
  diagnoseChapter,
  diagnoseScenarios,
  examine,
  NOT_DRAWN,
  type Examination,
} from "./diagnose-chapter";
import type { Failure, Finding } from "./finding";
import type { Diagnosis } from "./investigation";

interface Verdict {
  /** The wrong functions, or if there are none, the slow ones. */
  readonly culprits: readonly Culprit[];
  readonly conclusion: string;
  readonly isWrong: boolean;
  /** Where the picture is wrong, if it is. */
  readonly comparison?: Comparison;
}

// A picture of more calls than this is only sampled. A core makes about 100 million in a second.
const MOST_WORK = { inTheBook: 200e6, later: 1200e6 };
const LAST_OF_THE_BOOK = 16;
const PART_FOR_A_SAMPLE = 0.1;

const UNSWAPPABLE = "Look at what it cannot swap: imports, and statements outside any declaration.";

/** `onSummary` hears how the picture is wrong, as soon as that is known. */
export async function verdictOn(
  build: Build,
  owner: ChapterOrStep,
  onSummary: (summary: string) => void,
  options: Pick<PictureOptions, "signal" | "isQuiet"> = {},
): Promise<Verdict> {
  const { project } = build;
  const name = describeChapterOrStep(owner);
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, options.signal ?? ended.signal]);
  const most = MOST_WORK[chapterOf(owner).number <= LAST_OF_THE_BOOK ? "inTheBook" : "later"];

  const drawWhole = async (): Promise<Examination> => {
    const examination = await examine(build, owner, undefined, { ...options, signal });
    const { isMatch, summary, trouble } = examination;
    if (summary.includes(" is not written yet")) throw new Failed(summary);
    if (!isMatch && summary) onSummary(trouble ? summary : `${name}: ${summary}.`);
    return examination;
  };
  const costing = costOf(build, owner, signal);
  const [{ work, slowdown, slow }, drawn, scenarios] = await Promise.all([
    costing,
    costing.then(({ work = 0 }) => (work > most ? NOT_DRAWN : drawWhole())),
    diagnoseScenarios(build, owner, signal),
  ]).catch((error: unknown) => {
    ended.abort();
    throw error;
  });

  const fraction = work && (PART_FOR_A_SAMPLE * most) / work;
  const search = async (comparison: Comparison): Promise<Diagnosis | undefined> =>
    comparison.isMatch
      ? undefined
      : diagnoseChapter(build, owner, comparison, {
          known: scenarios.findings,
          fraction,
          slowdown,
          signal,
        });
  let [examination, diagnosis] = [drawn, await search(drawn)];
  // A few wrong pixels in a sample prove nothing either way.
  if (
    drawn === NOT_DRAWN &&
    diagnosis?.isMatch &&
    diagnosis.wrong.length > 0 &&
    slow.length === 0
  ) {
    examination = await drawWhole();
    if (examination !== NOT_DRAWN) diagnosis = await search(examination);
  }

  const sample = examination === NOT_DRAWN ? diagnosis : undefined;
  const summary = sample
    ? `${sample.wrong.length} of a sample of ${sample.tried} pixels differ`
    : examination.summary;
  const spoilt = sample?.isMatch ? undefined : diagnosis;
  if (sample && spoilt) onSummary(`${name}: ${summary}.`);
  const { findings } = diagnosis ?? scenarios;

  if (!spoilt && findings.length === 0 && !scenarios.unexplained) {
    const match = `${name} matches its reference: ${summary}.`;
    return {
      culprits: slow.map((each) => {
        const { name, place } = located(each, project);
        return { name, place, evidence: evidenceOfSlowness(each) };
      }),
      conclusion:
        slow.length > 0 ? `${match}\nIt is right, but many times slower than it need be.` : match,
      isWrong: false,
    };
  }

  const culprits = findings.map((finding) => culpritOf(finding, project));
  const exercise = culprits.find((culprit) =>
    referenceTracer().exercises.some((each) => each.name === culprit.name),
  );
  const lines = [
    spoilt
      ? aboutPixels(findings, spoilt.unexplained, noteOfEdits(project, owner))
      : findings.length > 0 &&
        `${name}: the picture does not show it, but scenarios fail until you put ${these(findings)} right.`,
    scenarios.unexplained && aboutFailure(name, scenarios.unexplained, project),
    exercise && `Stuck? npx rtc-kit hint ${exercise.name}`,
  ];
  const comparison =
    spoilt && (examination.trouble ? comparisonOfSamples(owner, spoilt) : examination);
  const conclusion = lines.filter(Boolean).join("\n");
  return { culprits, conclusion, isWrong: true, comparison };
}

function culpritOf(finding: Finding, project: Project): Culprit {
  const { witness, failure } = finding;
  const rows = Object.entries({
    call: witness?.call,
    transform: witness?.transform,
    yours: witness?.yours,
    right: witness?.right,
    because: witness?.detail,
    fails: failure && `${failure.scenario} (step ${failure.step})`,
    with: !witness && failure && explainError(failure.error, project),
  });
  const evidence = rows.filter((row): row is [string, string] => Boolean(row[1]));
  const { name, place } = located(finding, project);
  return { name, place, evidence };
}

function these({ length }: readonly unknown[]): string {
  return length === 1 ? "this" : "these";
}

function aboutPixels(findings: readonly Finding[], unexplained: number, edits?: string): string {
  if (findings.length === 0) {
    const why = "swapping in the reference's code does not put it right";
    return edits ?? `The diagnosis cannot tell why: ${why}.\n${UNSWAPPABLE}`;
  }
  const mended = `${these(findings)} put right`;
  if (unexplained === 0) return `With ${mended}, the wrong pixels that were tried come right.`;
  const share = `about ${Math.max(1, Math.round(100 * unexplained))}%`;
  return `The diagnosis cannot tell why ${share} of the wrong pixels stay wrong with ${mended}.\n${edits ?? UNSWAPPABLE}`;
}

function aboutFailure(name: string, { scenario, step, error }: Failure, project: Project): string {
  const heading = `${name}: the diagnosis cannot tell why "${scenario}" (step ${step}) fails:`;
  return `${heading}\n${explainError(error, project)}`;
}
