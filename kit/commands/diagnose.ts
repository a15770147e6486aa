import { comparisonOfSamples, diagnoseChapter, examine } from "../diagnosis/diagnose-chapter";
import type { Diagnosis, Finding } from "../diagnosis/investigation";
import { Failed } from "../errors";
import { referenceTracer } from "../exercises/catalog";
import { placeOfExercise } from "../exercises/place";
import { saveDifference } from "../pictures/save-difference";
import { unwrittenExercise } from "../progress/errors";
import { measure } from "../progress/measure";
import { currentChapter } from "../progress/progress";
import { buildOf, type Build } from "../project/build";
import { describeChapter, findChapter, type Chapter } from "../project/chapters";
import { projectAt, type Project } from "../project/project";
import { colorsFor, print } from "../terminal";

export async function diagnose(name: string | undefined): Promise<void> {
  const project = projectAt();
  const named = name === undefined ? undefined : findChapter(project, name);
  const build = buildOf(project);
  const chapter = named ?? (await latestWritten(build));

  const comparison = await examine(build, chapter);
  const { isMatch, summary, trouble } = comparison;
  if (isMatch) return print(`${describeChapter(chapter)} matches its reference: ${summary}.`);
  if (summary.includes(" is not written yet")) throw new Failed(summary);
  print(trouble ? summary : `${describeChapter(chapter)}: ${summary}.`);

  const diagnosis = await diagnoseChapter(build, chapter, comparison);
  const isFine = diagnosis.findings.length === 0 && diagnosis.unexplained === 0;
  if (trouble === "too slow" && isFine) return print("Those pixels match the reference.");
  await saveDifference(
    trouble ? comparisonOfSamples(chapter, diagnosis) : comparison,
    project,
    chapter.name,
  );
  for (const finding of diagnosis.findings) print(`\n${describeFinding(finding, project)}`);
  print(`\n${conclusion(diagnosis, chapter)}`);
  process.exitCode = 1;
}

/** The current chapter if all of its functions are written, and otherwise the one before. */
async function latestWritten(build: Build): Promise<Chapter> {
  const progress = await measure(build);
  const current = currentChapter(progress);
  const isWritten = current?.outcomes.every(
    ({ failure }) => !failure || !unwrittenExercise(failure.error),
  );
  const row = isWritten ? current : progress.chapters.findLast(({ state }) => state === "passed");
  if (!row) throw new Failed("There is no picture to diagnose until chapter 1 is written.");
  return row.chapter;
}

function describeFinding({ name, witness }: Finding, project: Project): string {
  const c = colorsFor(process.stdout);
  const heading = `  ${c.red(`✗ ${name}`)}  ${c.cyan(placeOfExercise(project, name) ?? "")}`;
  if (!witness)
    return `${heading}\n    No single call shows it, but the pixels come right without it.`;

  const rows = [
    ["call", witness.call],
    ["transform", witness.transform],
    ["yours", witness.yours],
    ["right", witness.right],
    ["because", witness.detail],
  ];
  const lines = rows.flatMap(([label = "", text]) =>
    text ? `    ${label.padEnd(11)}${text.replaceAll("\n", `\n${" ".repeat(15)}`)}` : [],
  );
  return [heading, ...lines].join("\n");
}

function conclusion({ findings, unexplained }: Diagnosis, chapter: Chapter): string {
  const elsewhere = `Look at what it cannot swap: constructors, constants and chapters/${chapter.name}/picture.ts.`;
  if (findings.length === 0) {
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
