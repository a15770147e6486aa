import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { delimiter, join, relative } from "node:path";
import { onExit } from "signal-exit";
import type { ErrorReport } from "../../src/parallel/render-error";
import type { Build } from "../project/build";
import { KIT_ROOT } from "../project/project";

/**
 * Work that runs a project's code. It gets a process of its own, so that the code is always
 * fresh, and can crash or hang without harm to the command.
 */
export interface Task<Input, Output, Event = never> {
  /** The module that exports this task as `task`. */
  readonly file: string;
  run(input: Input, context: TaskContext<Event>): Output | Promise<Output>;
}

export interface TaskContext<Event = never> {
  /** The folder of the project's JavaScript. */
  readonly code: string;
  /** Loads one of the project's modules, such as "src/math/tuple". */
  load<Module>(path: string): Module;
  /** Tells the command how the work is going, and that it still is. */
  emit(event: Event): void;
  /** Says that the command would now like whatever there is. */
  readonly finish?: AbortSignal;
}

export interface TaskOptions<Event> {
  onEvent?: (event: Event) => void;
  /** Gets each piece of whatever the project's code prints. */
  onOutput?: (text: string) => void;
  /** How long the task may go without an event. */
  patienceSeconds?: number;
  signal?: AbortSignal;
  /** Is handed on to the task. */
  finish?: AbortSignal;
}

export const FINISH = "finish";

export interface Request {
  readonly file: string;
  readonly code: string;
  readonly input: unknown;
}

export type Reply<Output = unknown, Event = unknown> =
  { event: Event } | { output: Output } | { error: ErrorReport };

/** The project's code threw, crashed or hung. */
export class TaskError extends Error {
  constructor(readonly report: ErrorReport) {
    super(report.message);
  }
}

export function runTask<Input, Output, Event>(
  task: Task<Input, Output, Event>,
  { code }: Build,
  input: Input,
  { onEvent, onOutput, patienceSeconds, signal, finish }: TaskOptions<Event> = {},
): Promise<Output> {
  signal?.throwIfAborted();
  const child = fork(built(join(__dirname, "child")), {
    execArgv: ["--enable-source-maps"],
    serialization: "advanced",
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    env: { ...process.env, NODE_PATH: packageFolders().join(delimiter) },
  });
  const stop = (): void => void child.kill("SIGKILL");
  const forgetExit = onExit(stop);
  signal?.addEventListener("abort", stop);

  let ending: Exclude<Reply<Output, Event>, { event: Event }> | undefined;
  const giveUp = (): void => {
    const message = `Nothing happened for ${patienceSeconds} seconds. Is there an endless loop?`;
    ending ??= { error: { name: "RunawayError", message } };
    stop();
  };
  const timer = patienceSeconds ? setTimeout(giveUp, patienceSeconds * 1000) : undefined;

  let isOutOfMemory = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      isOutOfMemory ||= /Last few GCs|heap out of memory|Fatal JavaScript invalid size/.test(text);
      if (!isOutOfMemory) onOutput?.(text);
    });
  }
  child.on("message", (reply: Reply<Output, Event>) => {
    if (!("event" in reply)) return void (ending ??= reply);
    timer?.refresh();
    onEvent?.(reply.event);
  });
  child.send({ file: built(task.file), code, input } satisfies Request);
  finish?.addEventListener("abort", () => child.connected && child.send(FINISH, () => {}));

  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", () => {
      clearTimeout(timer);
      forgetExit();
      signal?.removeEventListener("abort", stop);
      if (signal?.aborted) reject(signal.reason);
      else if (ending && "output" in ending) resolve(ending.output);
      else reject(new TaskError(ending?.error ?? crashReport(isOutOfMemory)));
    });
  });
}

function crashReport(isOutOfMemory: boolean): ErrorReport {
  const message = isOutOfMemory
    ? "The code ran out of memory. Is the scene very large, or does a list grow without end?"
    : "The code ended its own process before the work was done.";
  return { name: "RunawayError", message };
}

/** The compiled form of one of the kit's modules: starting ts-node for each task is too slow. */
function built(file: string): string {
  const path = relative(KIT_ROOT, file).replace(/^dist[\\/]|\.[jt]s$/g, "");
  return join(KIT_ROOT, "dist", `${path}.js`);
}

/** Lets a project that has installed nothing use the kit's packages. */
function packageFolders(): string[] {
  return createRequire(join(KIT_ROOT, "package.json")).resolve.paths("pngjs") ?? [];
}
