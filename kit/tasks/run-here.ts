import { createRequire } from "node:module";
import { join } from "node:path";
import { reportOf } from "../../runtime/parallel/render-error";
import type { Build } from "../project/build";
import { TaskError, type Task, type TaskOptions } from "./task";

const load = createRequire(__filename);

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
