import { isDebugging } from "../../runtime/support/debugger";
import { referenceTracer } from "../exercises/catalog";
import { placeOfExercise } from "../exercises/place";
import { explainError } from "../progress/errors";
import { buildOf, type Build } from "../project/build";
import { SyntaxProblem } from "../project/problems";
import { isKit, KIT, type Project } from "../project/project";
import { task, type Fault, type TaskDrawing, type TaskOrder } from "../tasks/draw-figures";
import { runTask, TaskError } from "../tasks/task";
import { shortPath } from "../terminal";
import { figureAt, withinRanges } from "./catalog";
import type { Drawing, FigureOrder } from "./live";

/** The task has shorter limits of its own. This one is for code that hangs between two drawings. */
const PATIENCE_MS = 30_000;
const LONGEST_FAULT = 1000;

/**
 * Has figures drawn by one version of a project's code, in a task that stays alive. One is drawn at
 * a time, and each figure waits with its latest values alone, so that no queue builds up.
 */
export class FigureSession {
  private readonly waiting = new Map<string, TaskOrder>();
  private readonly places = new Map<string, string | undefined>();
  private readonly build: Build;
  private readonly syntaxFault: Fault | undefined;
  private underway: TaskOrder | undefined;
  private process: { send?(order: TaskOrder): void; stopping: AbortController } | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly project: Project,
    buildNow: () => Build,
    private readonly listener: { onDrawing(drawing: Drawing): void; onError(error: unknown): void },
  ) {
    try {
      this.build = buildNow();
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) throw error;
      this.build = buildOf(KIT);
      const { file, line } = error.problem;
      this.syntaxFault = faultOf(`There is a syntax error.\n  at ${shortPath(file)}:${line}`);
    }
  }

  /** Throws a UsageError if there is no such figure. */
  order({ figure, values }: FigureOrder): void {
    const checked = withinRanges(figureAt(figure).figure, values);
    this.waiting.set(figure, { figure, values: checked, fault: this.syntaxFault });
    this.sendNext();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.process?.stopping.abort();
    this.process = undefined;
  }

  private sendNext(): void {
    const [order] = this.waiting.values();
    if (this.underway || !order) return;
    this.waiting.delete(order.figure);
    this.underway = order;
    if (!this.process) this.start();
    this.process?.send?.(order);
    const giveUp = (): void =>
      this.recover(faultOf("The code does not answer. Is there an endless loop?"));
    if (!isDebugging()) this.timer = setTimeout(giveUp, PATIENCE_MS);
  }

  private start(): void {
    const process: typeof this.process = (this.process = { stopping: new AbortController() });
    const { signal } = process.stopping;
    const { exercises } = referenceTracer();
    const names = exercises.map(({ name, file, chapter }) => ({ name, file, chapter }));
    runTask(task, this.build, names, {
      signal,
      onStart: (send) => void (process.send = send),
      onEvent: (drawing) => signal.aborted || this.receive(drawing),
    }).catch((error: unknown) => {
      if (error instanceof TaskError) this.recover({ error: error.report, suspects: [] });
      else if (!signal.aborted) this.listener.onError(error);
    });
  }

  private receive({ fault, author, ...drawing }: TaskDrawing): void {
    clearTimeout(this.timer);
    this.underway = undefined;
    this.sendNext();
    this.listener.onDrawing({
      ...drawing,
      author: author === "learner" && isKit(this.project) ? "kit" : author,
      fault: fault && this.explained(fault),
    });
  }

  /** After the process has died, a new one draws the figure with the reference alone. */
  private recover(fault: Fault): void {
    const order = this.underway;
    this.stop();
    this.underway = undefined;
    if (order?.fault) return this.listener.onError(new TaskError(fault.error));
    if (order && !this.waiting.has(order.figure))
      this.waiting.set(order.figure, { ...order, fault });
    this.sendNext();
  }

  private explained({ error, suspects }: Fault): string {
    const message = error.message.slice(0, LONGEST_FAULT);
    const text = explainError({ ...error, message }, this.project, []);
    if (text.includes("\n  at ")) return text;
    const places = [...new Set(suspects)].flatMap((name) => {
      if (!this.places.has(name)) this.places.set(name, placeOfExercise(this.project, name));
      return this.places.get(name) ? [`  in ${name}, at ${this.places.get(name)}`] : [];
    });
    return [text, ...places].join("\n");
  }
}

function faultOf(message: string): Fault {
  return { error: { name: "Error", message }, suspects: [] };
}
