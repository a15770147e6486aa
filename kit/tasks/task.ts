import { fork, type ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { delimiter, join, relative } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { onExit } from "signal-exit";
import type { ErrorReport } from "../../runtime/parallel/render-error";
import { isDebugging } from "../../runtime/support/debugger";
import { LOOP_PIPE } from "../../runtime/support/long-loops";
import type { Build } from "../project/build";
import { KIT_ROOT, type Project } from "../project/project";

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
  /** Hears what the command sends from now on. */
  onOrder?<Order>(listener: (order: Order) => void): void;
}

export interface TaskOptions<Event> {
  onEvent?: (event: Event) => void;
  /** Gets each piece of whatever the project's code prints. */
  onOutput?: (text: string) => void;
  /** How long the task may go without an event. */
  patienceSeconds?: number;
  /** Gives another limit from this event on, if it calls for one. */
  patienceAfter?: (event: Event) => number | undefined;
  /** Gets a way to send orders to the task. */
  onStart?: (send: (order: object) => void) => void;
  signal?: AbortSignal;
  /** Is handed on to the task. */
  finish?: AbortSignal;
  /** One from `startProcess` that has run no task yet. */
  child?: ChildProcess;
}

const A_DAY = 86_400;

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
  { code, project }: Build,
  input: Input,
  options: TaskOptions<Event> = {},
): Promise<Output> {
  const { onEvent, onOutput, onStart, patienceAfter, signal, finish } = options;
  signal?.throwIfAborted();
  const child = options.child?.connected ? options.child : startProcess(project);
  const stop = (): void => void child.kill("SIGKILL");
  const forgetExit = onExit(stop);
  signal?.addEventListener("abort", stop);

  // The stack of the last loop that has gone round millions of times.
  let stack: string | undefined;
  createInterface(child.stdio[LOOP_PIPE] as Readable)
    .on("line", (line) => (stack = line.replaceAll("\0", "\n")))
    .on("error", () => {});

  let ending: Exclude<Reply<Output, Event>, { event: Event }> | undefined;
  let { patienceSeconds } = options;
  const giveUp = (): void => {
    const message = `Nothing happened for ${patienceSeconds} seconds. Is there an endless loop?`;
    ending ??= { error: { name: "RunawayError", message, stack } };
    stop();
  };
  let timer: NodeJS.Timeout | undefined;
  const waitAnew = (): void => {
    clearTimeout(timer);
    // An editor's debugger attaches to the child as well, and may hold it at a breakpoint.
    if (!patienceSeconds || patienceSeconds > A_DAY || isDebugging()) return;
    timer = setTimeout(giveUp, patienceSeconds * 1000);
  };
  waitAnew();

  let isOutOfMemory = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      isOutOfMemory ||= /Last few GCs|heap out of memory|Fatal JavaScript invalid size/.test(text);
      if (!isOutOfMemory) onOutput?.(text);
    });
  }
  child.on("message", (reply: Reply<Output, Event>) => {
    if (!("event" in reply)) return void (ending ??= reply);
    patienceSeconds = patienceAfter?.(reply.event) ?? patienceSeconds;
    waitAnew();
    onEvent?.(reply.event);
  });
  // A message to a process that has just ended is no loss.
  const send = (message: object | string): void =>
    void (child.connected && child.send(message, () => {}));
  send({ file: built(task.file), code, input } satisfies Request);
  finish?.addEventListener("abort", () => send(FINISH));
  onStart?.(send);

  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", () => {
      clearTimeout(timer);
      forgetExit();
      signal?.removeEventListener("abort", stop);
      if (signal?.aborted) reject(signal.reason);
      else if (ending && "output" in ending) resolve(ending.output);
      else reject(new TaskError(ending?.error ?? { ...crashReport(isOutOfMemory), stack }));
    });
  });
}

/** A process for one task. While it waits for that, it loads these `modules` of the kit's. */
export function startProcess(project: Project, modules: readonly string[] = []): ChildProcess {
  return fork(built(join(__dirname, "child")), modules.map(built), {
    execArgv: ["--enable-source-maps"],
    serialization: "advanced",
    stdio: ["ignore", "pipe", "pipe", "ipc", "pipe"],
    env: { ...process.env, NODE_PATH: packageFolders(project).join(delimiter) },
  }).on("error", () => {}); // Until it has a task, one that fails to start is no loss.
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

/** For a build in a temporary folder, and for a project that has installed nothing. */
export function packageFolders({ course }: Project): string[] {
  const kit = createRequire(join(KIT_ROOT, "package.json")).resolve.paths("pngjs") ?? [];
  return [join(course, "node_modules"), ...kit];
}
