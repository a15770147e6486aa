// What a diagnosis has to say, for the terminal and for the studio.
import { Failed } from "../errors";
import { referenceTracer } from "../exercises/catalog";
import { placeOfExercise } from "../exercises/place";
import type { Comparison } from "../pictures/check-chapter";
import type { PictureOptions } from "../pictures/draw";
import { noteOfEdits } from "../pictures/edited-program";
import type { Build } from "../project/build";
import { describeChapterOrStep, type ChapterOrStep } from "../project/course-steps";
import type { Project } from "../project/project";
import type { Culprit } from "./culprit";
import { comparisonOfSamples, diagnoseChapter, examine } from "./diagnose-chapter";
import type { Diagnosis, Finding } from "./investigation";

interface Verdict {
  readonly culprits: readonly Culprit[];
  readonly conclusion: string;
  /** Where the picture is wrong, if it is. */
  readonly comparison?: Comparison;
}

/** `onSummary` hears how the picture is wrong, before the search for the cause begins. */
export async function verdictOn(
  build: Build,
  owner: ChapterOrStep,
  onSummary: (summary: string) => void,
  options: Pick<PictureOptions, "signal" | "isQuiet"> = {},
): Promise<Verdict> {
  const comparison = await examine(build, owner, undefined, options);
  const { isMatch, summary, trouble } = comparison;
  const name = describeChapterOrStep(owner);
  if (isMatch) return { culprits: [], conclusion: `${name} matches its reference: ${summary}.` };
  if (summary.includes(" is not written yet")) throw new Failed(summary);
  onSummary(trouble ? summary : `${name}: ${summary}.`);

  const diagnosis = await diagnoseChapter(build, owner, comparison, options.signal);
  const isFine = diagnosis.findings.length === 0 && diagnosis.unexplained === 0;
  if (trouble === "too slow" && isFine)
    return { culprits: [], conclusion: "Those pixels match the reference." };
  return {
    culprits: diagnosis.findings.map((finding) => culpritOf(finding, build.project)),
    conclusion: conclusion(diagnosis, noteOfEdits(build.project, owner)),
    comparison: trouble ? comparisonOfSamples(owner, diagnosis) : comparison,
  };
}

function culpritOf({ name, witness }: Finding, project: Project): Culprit {
  const rows = Object.entries({
    call: witness?.call,
    transform: witness?.transform,
    yours: witness?.yours,
    right: witness?.right,
    because: witness?.detail,
  });
  const evidence = rows.filter((row): row is [string, string] => Boolean(row[1]));
  return { name, place: placeOfExercise(project, name) ?? "", evidence };
}

function conclusion({ findings, unexplained }: Diagnosis, edits?: string): string {
  const elsewhere = edits ?? "Look at what it cannot swap: constructors and constants.";
  if (findings.length === 0) {
    if (edits) return edits;
    return `The diagnosis cannot tell why: swapping in the reference's functions does not put it right.\n${elsewhere}`;
  }

  const these = findings.length === 1 ? "this function" : "these functions";
  const { name } = findings[0];
  const hasHints = referenceTracer().exercises.some((exercise) => exercise.name === name);
  const stuck = hasHints ? `\nStuck? npx rtc-kit hint ${name}` : "";
  if (unexplained === 0)
    return `With ${these} put right, the wrong pixels that were tried come right.${stuck}`;
  const share = `about ${Math.max(1, Math.round(100 * unexplained))}%`;
  return `The diagnosis cannot tell why ${share} of the wrong pixels stay wrong with ${these} put right.\n${elsewhere}${stuck}`;
}
