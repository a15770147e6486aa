import type { Build } from "../project/build";
import { runTask, type Task } from "../tasks/task";
import type { TrialEvent } from "./scenario-trials";

const PATIENCE_SECONDS = 15;

/** Runs a task that says how long each of its trials may take. */
export function runTrials<Input, Output>(
  task: Task<Input, Output, TrialEvent>,
  build: Build,
  input: Input,
  signal?: AbortSignal,
): Promise<Output> {
  return runTask(task, build, input, {
    patienceSeconds: PATIENCE_SECONDS,
    patienceAfter: ({ seconds }) => seconds + PATIENCE_SECONDS,
    signal,
  });
}
