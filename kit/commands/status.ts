import { saveNewlyEarned } from "../pictures/earned";
import { assignBlame } from "../progress/assign-blame";
import { BrokenSteps } from "../progress/errors";
import { measure } from "../progress/measure";
import { openReached } from "../progress/open-reached";
import { currentChapter, progressOf, type Progress } from "../progress/progress";
import { report } from "../progress/report";
import { scenariosOf } from "../progress/scenarios";
import { typeReport } from "../progress/type-report";
import { buildOf, readOnlyBuildOf, type Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { SyntaxProblem } from "../project/problems";
import { projectAt } from "../project/project";
import { colorsFor, print } from "../terminal";

export async function status({ json, all }: { json?: boolean; all?: boolean }): Promise<void> {
  const project = projectAt();
  if (!json) {
    const build = buildOf(project);
    return saveNewlyEarned(build, await showStatus(build, all));
  }

  try {
    printJson(await measure(readOnlyBuildOf(project), { isReadOnly: true }));
  } catch (error) {
    // A program that reads the JSON should get some even then: nothing passes.
    if (error instanceof SyntaxProblem || error instanceof BrokenSteps)
      printJson(progressOf(chaptersOf(project), scenariosOf(project), []));
    throw error;
  }
}

export async function showStatus(build: Build, all = false): Promise<Progress> {
  const reported = measure(build).then(async (progress) => {
    await assignBlame(progress, build);
    const news = openReached(build.project, progress)?.news;
    print(report(progress, build.project, colorsFor(process.stdout), { all, news }));
    return { progress, news };
  });
  const [{ progress, news }, firstTypeErrors] = await Promise.all([reported, typeReport(build)]);
  // An opening moves files out of the overlay, perhaps while they were being checked.
  const typeErrors = news && firstTypeErrors ? await typeReport(build) : firstTypeErrors;
  if (typeErrors) print(`\n${typeErrors}`);
  return progress;
}

function printJson(progress: Progress): void {
  const chapters = progress.chapters.map((row) => {
    const steps = row.steps.map(({ step: { number, title }, state, passed, total, exercises }) => {
      return { number, title, state, passed, total, exercises };
    });
    const { chapter, state, passed, total } = row;
    return { number: chapter.number, title: chapter.title, state, passed, total, steps };
  });
  const current = currentChapter(progress)?.chapter.number ?? null;
  const total = progress.others.length;
  const passed = progress.others.filter(({ failure }) => !failure).length;
  const others = total > 0 ? { passed, total } : undefined;
  print(JSON.stringify({ current, chapters, others }, undefined, 2));
}
