// Shares a job's steps out among the threads.
import { setImmediate as letOthersRun, setTimeout as wait } from "node:timers/promises";
import { Work } from "../../src/bvh/work";
import { Composite } from "../../src/shapes/composite";
import type { Shape } from "../../src/shapes/shape";
import { sampleCountFor } from "../rendering/options";
import type { ReportOptions } from "../rendering/render";
import { CannotShareError } from "./classes";
import type { Job } from "./plan";
import { MAX_THREADS, usualThreads } from "./threads";
import { prepareJob, queueFor, takeTurn, tilesLeftIn, warmUp, type Turn } from "./tiles";
import { drawOnWorkers } from "./workers";

export interface ThreadOptions extends ReportOptions {
  /** From 1 to 256. Default: one for each core. */
  threads?: number;
  /** Stops the work, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

// A picture this small may well be finished in the time that workers take to start.
const SMALL_PICTURE = 128 * 128;
const SHAPES_COPIED_IN_A_MS = 25;
const FINISHED = Symbol("finished");

/** Hands `keep` whatever is drawn, until all is or until it answers "enough". */
export async function runJob(
  job: Job,
  { threads = usualThreads(), onWork, onWarning = console.warn, signal }: ThreadOptions,
  keep: (turn: Turn) => "enough" | "more",
): Promise<void> {
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(`threads is a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }

  signal?.throwIfAborted();
  prepareJob(job);

  const queue = queueFor(job);
  const work = new Work();
  let stepsLeft = queue.count;
  if (stepsLeft === 0) return;

  // Whatever ends the work first stops every thread: the last pixel, an error or the caller.
  const ending = new AbortController();
  const stop = ending.signal;
  const end = (reason: unknown): void => ending.abort(reason);
  signal?.addEventListener("abort", () => end(signal.reason), { signal: stop });

  const onTurn = (turn: Turn): void => {
    if (stop.aborted || turn.steps.length === 0) return;
    try {
      stepsLeft -= turn.steps.length;
      work.add(turn.work);
      onWork?.(turn.work);
      if (keep(turn) === "enough" || stepsLeft === 0) end(FINISHED);
    } catch (error) {
      end(error);
    }
  };

  const { camera, options } = job;
  const isSmall = camera.hsize * camera.vsize * sampleCountFor(camera, options) <= SMALL_PICTURE;

  // This thread draws too: it needs no starting and no copy of the world.
  const drawHere = async (): Promise<void> => {
    warmUp(job);
    while (!stop.aborted && tilesLeftIn(queue) > 0) {
      onTurn(takeTurn(job, queue));
      await letOthersRun();
    }
  };
  const drawElsewhere = async (): Promise<void> => {
    if (isSmall && threads > 1) await headStart(job, stop);
    const workers = Math.min(threads, tilesLeftIn(queue)) - 1;
    try {
      if (workers > 0 && !stop.aborted) await drawOnWorkers(job, queue, { workers, stop, onTurn });
    } catch (error) {
      if (!(error instanceof CannotShareError)) throw error;
      onWarning(`Drawing on one thread, because ${error.message}.`);
    }
  };

  // Each gets as far as its first `await` before the next begins.
  const order = isSmall ? [drawHere, drawElsewhere] : [drawElsewhere, drawHere];
  await Promise.all(order.map((draw) => draw().catch(end)));
  end(new Error("A worker stopped with tiles left to draw"));
  if (stop.reason !== FINISHED) throw stop.reason;

  if (work.warning) onWarning(work.warning);
}

/** Waits as long as it would take to copy the world, in which time the picture may be finished. */
async function headStart({ world }: Job, stop: AbortSignal): Promise<void> {
  const ms = countOf(world.objects) / SHAPES_COPIED_IN_A_MS;
  // In CPU time, as a busy machine would slow the copying as much as the drawing.
  const start = process.cpuUsage();
  while (ms >= 1 && !stop.aborted && process.cpuUsage(start).user < 1000 * ms) await wait(1);
}

function countOf(shapes: readonly Shape[]): number {
  return shapes.reduce(
    (sum, shape) => sum + 1 + (shape instanceof Composite ? countOf(shape.children) : 0),
    0,
  );
}
