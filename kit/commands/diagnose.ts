import { NO_EVIDENCE, type Culprit } from "../diagnosis/culprit";
import { verdictOn } from "../diagnosis/verdict";
import { Failed } from "../errors";
import { saveDifference } from "../pictures/save-difference";
import { courseSubject } from "../pictures/subject";
import { unwrittenExercise } from "../progress/errors";
import { measure } from "../progress/measure";
import { buildOf, type Build } from "../project/build";
import { findPictureOwner, pictureOwnerOf, type ChapterOrStep } from "../project/course-steps";
import { projectAt } from "../project/project";
import { colorsFor, indented, print } from "../terminal";

export async function diagnose(name: string | undefined): Promise<void> {
  const project = projectAt();
  const named = name === undefined ? undefined : findPictureOwner(project, name);
  const build = buildOf(project);
  const owner = named ?? (await latestWritten(build));

  const { culprits, conclusion, isWrong, comparison } = await verdictOn(build, owner, print);
  if (comparison) await saveDifference(comparison, project, courseSubject(owner).name);
  for (const culprit of culprits) print(`\n${describeCulprit(culprit, isWrong)}`);
  print(isWrong || culprits.length > 0 ? `\n${conclusion}` : conclusion);
  if (isWrong) process.exitCode = 1;
}

/** The last picture, up to the end of the current chapter, whose functions are all written. */
async function latestWritten(build: Build): Promise<ChapterOrStep> {
  const { chapters } = await measure(build);
  let latest: ChapterOrStep | undefined;
  for (const { chapter, steps } of chapters.filter(({ state }) => state !== "locked")) {
    const unwritten = steps.findIndex(({ outcomes }) =>
      outcomes.some(({ failure }) => failure && unwrittenExercise(failure.error)),
    );
    if (unwritten === -1) latest = chapter;
    else for (const { step } of steps.slice(0, unwritten)) latest = pictureOwnerOf(step) ?? latest;
  }
  if (!latest) throw new Failed("There is no picture to diagnose until its exercises are written.");
  return latest;
}

function describeCulprit({ name, place, evidence }: Culprit, isWrong: boolean): string {
  const c = colorsFor(process.stdout);
  const lines = evidence.map(
    ([label, text]) => label.padEnd(11) + text.replaceAll("\n", `\n${" ".repeat(11)}`),
  );
  const heading = `  ${isWrong ? c.red(`✗ ${name}`) : c.yellow(`! ${name}`)}  ${c.cyan(place)}`;
  return `${heading}\n${indented(lines.join("\n") || NO_EVIDENCE, 4)}`;
}
