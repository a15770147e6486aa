import type { Outcome } from "../progress/progress";
import type { Build } from "../project/build";
import { counterexampleIn } from "../properties/counterexample";
import { task } from "../tasks/find-compared";
import { runTask } from "../tasks/task";
import { comparedPicture } from "./compared-picture";

const PATIENCE_SECONDS = 15;

/** An SVG of what a scenario expected against what it got. Not every failure has one. */
export async function failurePictureOf(
  { scenario, failure }: Outcome,
  build: Build,
  signal?: AbortSignal,
): Promise<string | undefined> {
  if (failure?.error.name !== "AssertionError") return undefined;
  const steps = counterexampleIn(failure.error.message) ?? scenario.steps;
  const input = { file: scenario.file, steps };
  const compared = await runTask(task, build, input, { signal, patienceSeconds: PATIENCE_SECONDS });
  return compared && comparedPicture(compared);
}
