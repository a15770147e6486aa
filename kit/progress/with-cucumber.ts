import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { onExit } from "signal-exit";
import type { Build } from "../project/build";
import { builtStepFile, ownStepFiles, ownStepsFolder } from "../project/own-steps";
import { task as cucumberTask } from "../tasks/run-cucumber";
import type { ScenarioEvent } from "../tasks/run-scenarios";
import { runDebuggable } from "../tasks/run-here";
import type { TaskOptions } from "../tasks/task";
import { BrokenSteps } from "./errors";
import type { Scenario } from "./scenarios";

/** Runs scenarios with the project's own step definitions. Throws if those are broken. */
export async function runWithCucumber(
  build: Build,
  scenarios: readonly Scenario[],
  options: TaskOptions<ScenarioEvent>,
): Promise<void> {
  const { project, code } = build;
  const files = [...new Set(scenarios.map(({ file }) => file))];
  const cwd = folderAround(files, dirname(ownStepsFolder(project) ?? ""));

  const copies = realpathSync(mkdtempSync(join(tmpdir(), "rtc-kit-")));
  const removeCopies = (): void => rmSync(copies, { recursive: true, force: true });
  const forgetExit = onExit(removeCopies);
  try {
    const input = {
      cwd,
      copies,
      scenarios,
      stepFiles: ownStepFiles(project).map((file) => join(code, builtStepFile(file, project))),
      isSubmission: project.steps !== undefined,
    };
    const error = await runDebuggable(cucumberTask, build, input, options);
    if (error) throw new BrokenSteps(error, project);
  } finally {
    forgetExit();
    removeCopies();
  }
}

/** `folder`, or the nearest above it that holds all the files. */
function folderAround(files: readonly string[], folder: string): string {
  const holdsAll = files.every((file) => file.startsWith(folder + sep));
  return holdsAll || dirname(folder) === folder ? folder : folderAround(files, dirname(folder));
}
