import { resolve } from "node:path";
import { aboutFile, UsageError } from "../errors";
import { runScenarios } from "../progress/measure";
import type { Outcome } from "../progress/progress";
import { outcomeReport } from "../progress/report";
import { scenariosAt } from "../progress/scenarios";
import { buildOf } from "../project/build";
import { projectAt } from "../project/project";
import { colorsFor, print } from "../terminal";

/** `place` is a feature file, perhaps with ":" and a line. */
export async function scenario(place: string): Promise<void> {
  const [, file, line = "0"] = /^(.*?)(?::(\d+))?$/s.exec(place) ?? [];
  if (!/\.feature$/i.test(file)) {
    const advice = "In an editor, put the cursor in a scenario before you start.";
    throw new UsageError(`${file} is not a .feature file. ${advice}`);
  }
  let scenarios;
  try {
    scenarios = scenariosAt(resolve(file), Number(line));
  } catch (error) {
    throw aboutFile(error, "read", file);
  }
  if (scenarios.length === 0) throw new UsageError(`There is no scenario at ${place}.`);

  const project = projectAt();
  const outcomes: Outcome[] = [];
  await runScenarios(buildOf(project), scenarios, outcomes);
  const colors = colorsFor(process.stdout);
  for (const outcome of outcomes) print(outcomeReport(outcome, project, colors));
  if (outcomes.length < scenarios.length) print(`  ${scenarios.length - outcomes.length} skipped.`);
  if (outcomes.some(({ failure }) => failure)) process.exitCode = 1;
}
