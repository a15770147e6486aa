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
  tooSlow,
} from "./diagnose-chapter";
import type { Failure, Finding } from "./finding";
import type { SlowFunction } from "./slowness";

interface Verdict {
  /** The wrong functions, or if there are none, the slow ones. */
  readonly culprits: readonly Culprit[];
  readonly conclusion: string;
  readonly isWrong: boolean;
  /** Where the picture is wrong, if it is. */
  readonly comparison?: Comparison;
}

// A picture of more calls than this is only sampled. A core makes about 100 million in a second.
const MOST_WORK = { inTheBook: 250e6, later: 1200e6 };
const LAST_OF_THE_BOOK = 16;

const UNSWAPPABLE = "Look at what it cannot swap: imports, and statements outside any declaration.";

/** `onSummary` hears how the picture is wrong, before the search for the cause begins. */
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

  const lookAtPicture = async (): Promise<
    [ReturnType<typeof tooSlow>, readonly SlowFunction[]]
  > => {
    const { work = 0, slow } = await costOf(build, owner, signal);
    const most = MOST_WORK[chapterOf(owner).number <= LAST_OF_THE_BOOK ? "inTheBook" : "later"];
    const examination =
      work > most ? tooSlow(owner) : await examine(build, owner, undefined, { ...options, signal });
    const { isMatch, summary, trouble } = examination;
    if (summary.includes(" is not written yet")) throw new Failed(summary);
    if (!isMatch) onSummary(trouble ? summary : `${name}: ${summary}.`);
    return [examination, slow];
  };
  const [[examination, slow], scenarios] = await Promise.all([
    lookAtPicture(),
    diagnoseScenarios(build, owner, signal),
  ]).finally(() => ended.abort());

  const { trouble, summary } = examination;
  const diagnosis = examination.isMatch
    ? undefined
    : await diagnoseChapter(build, owner, examination, scenarios.findings, options.signal);
  const isSpoilt = diagnosis && !(trouble === "too slow" && diagnosis.isMatch);
  const { findings } = diagnosis ?? scenarios;

  if (!isSpoilt && findings.length === 0 && !scenarios.unexplained) {
    const match = diagnosis
      ? "Those pixels match the reference."
      : `${name} matches its reference: ${summary}.`;
    const but = `\nBut ${these(slow)} made it many times slower than it need be.`;
    return {
      culprits: slow.map((each) => ({
        ...located(each, project),
        evidence: evidenceOfSlowness(each),
      })),
      conclusion: match + (slow.length > 0 ? but : ""),
      isWrong: false,
    };
  }

  const culprits = findings.map((finding) => culpritOf(finding, project));
  const exercise = culprits.find((culprit) =>
    referenceTracer().exercises.some((each) => each.name === culprit.name),
  );
  const lines = [
    isSpoilt
      ? aboutPixels(findings, diagnosis.unexplained, noteOfEdits(project, owner))
      : findings.length > 0 &&
        `The picture does not show it, but the scenarios fail until you put ${these(findings)} right.`,
    scenarios.unexplained && aboutFailure(scenarios.unexplained, project),
    exercise && `Stuck? npx rtc-kit hint ${exercise.name}`,
  ];
  const comparison = isSpoilt && (trouble ? comparisonOfSamples(owner, diagnosis) : examination);
  const conclusion = lines.filter(Boolean).join("\n");
  return { culprits, conclusion, isWrong: true, comparison: comparison || undefined };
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

function aboutFailure({ scenario, step, error }: Failure, project: Project): string {
  const heading = `The diagnosis cannot tell why "${scenario}" (step ${step}) fails:`;
  return `${heading}\n${explainError(error, project)}`;
}
