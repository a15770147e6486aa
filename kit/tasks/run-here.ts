import Module, { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { reportOf } from "../../runtime/parallel/render-error";
import { isDebugging } from "../../runtime/support/debugger";
import type { Build } from "../project/build";
import { packageFolders, runTask, TaskError, type Task, type TaskOptions } from "./task";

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
 * not see a child. Not so a task that must be stoppable, nor a second one, which needs fresh code.
 */
export const runDebuggable: typeof runTask = (task, build, input, options) => {
  if (!isDebugging() || options?.signal || hasRunHere) return runTask(task, build, input, options);
  hasRunHere = true;
  process.setSourceMapsEnabled(true);
  process.env.NODE_PATH = packageFolders(build.project).join(delimiter);
  (Module as unknown as { _initPaths(): void })._initPaths();
  return runHere(task, build, input, options);
};
