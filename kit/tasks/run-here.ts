import { createRequire } from "node:module";
import { join } from "node:path";
import { reportOf } from "../../runtime/parallel/render-error";
import { isDebugging } from "../../runtime/support/debugger";
import type { Build } from "../project/build";
import { runTask, TaskError, type Task, type TaskOptions } from "./task";

const load = createRequire(__filename);

let hasRunHere = false;

/** As `runTask`, but in this process. It is for the kit's own tracer, which needs no watching. */
export async function runHere<Input, Output, Event>(
  task: Task<Input, Output, Event>,
  { code }: Build,
  input: Input,
  { onEvent, finish }: TaskOptions<Event> = {},
): Promise<Output> {
  try {
    return await task.run(input, {
      code,
      load: (path) => load(join(code, path)),
      emit: (event) => onEvent?.(event),
      finish,
    });
  } catch (error) {
    throw new TaskError(reportOf(error));
  }
}

/**
 * As `runTask`, but in this process if Node was started with --inspect, since that debugger would
 * not see a child. Only a command's first task runs so: a later one would find the old code loaded.
 */
export const runDebuggable: typeof runTask = (...args) => {
  if (!isDebugging() || hasRunHere) return runTask(...args);
  hasRunHere = true;
  process.setSourceMapsEnabled(true);
  return runHere(...args);
};
