// Draws the lessons' figures with the project's tracer and with the reference, until it is stopped.
import { join } from "node:path";
import { panelsOf, svgOf, type Tracer } from "../../chapters/common/figures/figure";
import type { Panel } from "../../chapters/common/figures/panel";
import { reportOf, type ErrorReport } from "../../runtime/parallel/render-error";
import { confine, withTimeLimit } from "../../step_definitions/notation/guard";
import { allowSwapping } from "../diagnosis/slots";
import { CallLog } from "../figures/call-log";
import { figureAt, tracerFrom, wholeTracer } from "../figures/catalog";
import { addGhost, removeNonFinite } from "../figures/ghost";
import { handlesOf } from "../figures/handles";
import type { Drawing, ExerciseName, FigureOrder, Values } from "../figures/live";
import { unwrittenExercise } from "../progress/errors";
import { KIT_ROOT } from "../project/project";
import { unwrittenIn } from "../project/unwritten";
import type { Task, TaskContext } from "./task";

type Show = typeof import("../../step_definitions/notation/show");

const [SECONDS_TO_LOAD, SECONDS_TO_DRAW] = [10, 3];

export interface Fault {
  readonly error: ErrorReport;
  /** The exercises to point at, if the error's stack has no place in the project's code. */
  readonly suspects: readonly string[];
}

export interface TaskOrder extends FigureOrder {
  /** Why the project's code cannot be run. */
  readonly fault?: Fault;
}

export type TaskDrawing = Omit<Drawing, "fault"> & { readonly fault?: Fault };

/** A tracer, and the log of the calls to its exercises. */
interface Watched {
  readonly tracer: Tracer;
  readonly log: CallLog;
}

/** The panels that the project's code gave, if it came to an end. */
interface Attempt {
  readonly panels?: Panel[];
  readonly fault?: Fault;
  readonly called: readonly ExerciseName[];
}

export const task: Task<readonly ExerciseName[], never, TaskDrawing> = {
  file: __filename,
  run(exercises, context) {
    const artist = new Artist(exercises, context);
    context.onOrder?.((order: TaskOrder) => context.emit(artist.draw(order)));
    return new Promise(() => {});
  },
};

class Artist {
  private readonly reference: Watched;
  private own: Watched | Fault | undefined;
  private readonly unwritten: ReadonlySet<string>;

  constructor(
    private readonly exercises: readonly ExerciseName[],
    private readonly context: TaskContext<TaskDrawing>,
  ) {
    const code = join(KIT_ROOT, "dist");
    for (const folder of new Set([code, context.code])) allowSwapping(folder);
    this.reference = { log: new CallLog(code, exercises), tracer: wholeTracer() };
    if (context.code === code) this.own = this.reference;
    this.unwritten = new Set(unwrittenIn(context.code).map(({ name }) => name));
  }

  draw({ figure: path, values, fault: given }: TaskOrder): TaskDrawing {
    const { figure, chapter } = figureAt(path);
    this.reference.log.begin(path);
    const reference = panelsOf(figure, this.reference.tracer, values);
    const needed = this.reference.log.called.filter((each) => each.chapter <= chapter);
    const referenceSvg = svgOf(figure.alt, reference);
    const common = { figure: path, values, handles: handlesOf(figure, reference) };
    const byReference = { ...common, svg: referenceSvg, author: "reference" } as const;
    if (needed.length === 0) return { ...byReference, exercises: [] };

    const attempt: Attempt = given ? { fault: given, called: [] } : this.attempt(path, values);
    const gap = attempt.fault && unwrittenExercise(attempt.fault.error);
    if (gap) {
      const gaps = needed.filter(({ name }) => this.unwritten.has(name));
      const first = this.exercises.filter(({ name }) => name === gap);
      return { ...byReference, exercises: [...new Set([...gaps, ...first])] };
    }

    const panels = attempt.panels ?? reference.map((panel) => panel.blank());
    const isFinite = !panels.map(removeNonFinite).includes(true);
    const differs = panels.map((panel, index) => addGhost(panel, reference[index])).includes(true);
    // A function that has grown since this chapter calls later exercises, which are beside the point.
    const isLater = (each: ExerciseName): number => Number(each.chapter > chapter);
    const exercises = [...attempt.called].sort((a, b) => isLater(a) - isLater(b));
    const drawing = { ...common, author: "learner", exercises } as const;
    if (!differs) return { ...drawing, svg: referenceSvg };

    // A NaN need not reach the drawing: a comparison with one is just false.
    const fault =
      attempt.fault ??
      this.attempt(path, values, true).fault ??
      (isFinite
        ? undefined
        : unusable(
            "It leads to NaN or infinity.",
            exercises.map(({ name }) => name),
          ));
    return { ...drawing, svg: svgOf(figure.alt, panels), referenceSvg, fault };
  }

  private attempt(path: string, values: Values, isSeekingNaN = false): Attempt {
    const own = (this.own ??= this.loadOwn());
    if ("error" in own) return { fault: own, called: [] };

    const { tracer, log } = own;
    const { figure } = figureAt(path);
    log.begin(path, isSeekingNaN);
    try {
      const panels = guarded(() => panelsOf(figure, tracer, values), SECONDS_TO_DRAW);
      return { panels, fault: this.nanFault(log), called: log.called };
    } catch (thrown) {
      const error = reportOf(thrown);
      const fault =
        log.running.length === 0 && log.lastReturned && !unwrittenExercise(error)
          ? unusable(`${error.name}: ${error.message}`, [log.lastReturned])
          : { error, suspects: log.running.slice(0, 3) };
      return { fault, called: log.called };
    }
  }

  private nanFault({ madeNaN }: CallLog): Fault | undefined {
    if (!madeNaN) return undefined;
    const { name, args } = madeNaN;
    const shown = guarded(() => {
      const { show } = this.context.load<Show>("step_definitions/notation/show");
      return args.map(show).join(", ");
    }, SECONDS_TO_LOAD);
    return faultIn([name], `${name}(${shown}) returned NaN.`);
  }

  private loadOwn(): Watched | Fault {
    const { code, load } = this.context;
    const watched = (): Watched => ({
      log: new CallLog(code, this.exercises),
      tracer: tracerFrom(load),
    });
    try {
      return guarded(watched, SECONDS_TO_LOAD);
    } catch (error) {
      return { error: reportOf(error), suspects: [] };
    }
  }
}

/** What the code prints is dropped: a figure calls it thousands of times a second. */
function guarded<Result>(work: () => Result, seconds: number): Result {
  const release = confine(() => {});
  try {
    return withTimeLimit(work, seconds);
  } finally {
    release();
  }
}

function unusable(why: string, suspects: readonly string[]): Fault {
  const message = `The figure cannot use what the code returned. ${why}\nThe cause may be`;
  return faultIn(suspects.slice(0, 3), message);
}

function faultIn(suspects: readonly string[], message: string): Fault {
  return { error: { name: "Error", message }, suspects };
}
