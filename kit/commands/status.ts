import { measure } from "../progress/measure";
import { currentChapter, progressOf, type Progress } from "../progress/progress";
import { report } from "../progress/report";
import { scenariosOf } from "../progress/scenarios";
import { typeReport } from "../progress/type-report";
import { buildOf, type Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { SyntaxProblem } from "../project/problems";
import { projectAt } from "../project/project";
import { colorsFor, print } from "../terminal";

export async function status({ json }: { json?: boolean }): Promise<void> {
  const project = projectAt();
  if (!json) return void (await showStatus(buildOf(project)));

  try {
    printJson(await measure(buildOf(project)));
  } catch (error) {
    // A program that reads the JSON should get some even then: nothing passes.
    if (error instanceof SyntaxProblem)
      printJson(progressOf(chaptersOf(project), scenariosOf(project), []));
    throw error;
  }
}

export async function showStatus(build: Build): Promise<Progress> {
  const [progress, typeErrors] = await Promise.all([
    measure(build).then((measured) => {
      print(report(measured, build.project, colorsFor(process.stdout)));
      return measured;
    }),
    typeReport(build),
  ]);
  if (typeErrors) print(`\n${typeErrors}`);
  return progress;
}

function printJson(progress: Progress): void {
  const chapters = progress.chapters.map(({ chapter: { number, title }, state, passed, total }) => {
    return { number, title, state, passed, total };
  });
  const current = currentChapter(progress)?.chapter.number ?? null;
  print(JSON.stringify({ current, chapters }, undefined, 2));
}
