import { NO_EVIDENCE, type Culprit } from "../diagnosis/culprit";
import { verdictOn } from "../diagnosis/verdict";
import { Failed } from "../errors";
import { saveDifference } from "../pictures/save-difference";
import { unwrittenExercise } from "../progress/errors";
import { measure } from "../progress/measure";
import { currentChapter } from "../progress/progress";
import { buildOf, type Build } from "../project/build";
import { findChapter, type Chapter } from "../project/chapters";
import { projectAt } from "../project/project";
import { colorsFor, indented, print } from "../terminal";

export async function diagnose(name: string | undefined): Promise<void> {
  const project = projectAt();
  const named = name === undefined ? undefined : findChapter(project, name);
  const build = buildOf(project);
  const chapter = named ?? (await latestWritten(build));

  const { culprits, conclusion, comparison } = await verdictOn(build, chapter, print);
  if (!comparison) return print(conclusion);
  await saveDifference(comparison, project, chapter.name);
  for (const culprit of culprits) print(`\n${describeCulprit(culprit)}`);
  print(`\n${conclusion}`);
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

function describeCulprit({ name, place, evidence }: Culprit): string {
  const c = colorsFor(process.stdout);
  const lines = evidence.map(
    ([label, text]) => label.padEnd(11) + text.replaceAll("\n", `\n${" ".repeat(11)}`),
  );
  const heading = `  ${c.red(`✗ ${name}`)}  ${c.cyan(place)}`;
  return `${heading}\n${indented(lines.join("\n") || NO_EVIDENCE, 4)}`;
}
