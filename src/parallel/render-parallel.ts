import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Work } from "../hierarchy/work";
import { Canvas } from "../image/canvas";
import type { Camera } from "../rendering/camera";
import type { RenderOptions } from "../rendering/render";
import type { World } from "../rendering/world";
import { checkSampling } from "../sampling/samples";
import { CannotShareError } from "./classes";
import { drawOnWorkers } from "./pool";
import { MAX_THREADS, usualThreads } from "./threads";
import {
  pasteTurn,
  queueFor,
  takeTurn,
  tilesLeftIn,
  tryPixel,
  warmUp,
  type Job,
  type Turn,
} from "./tiles";
import { tuneEngine } from "./tuning";

export interface ParallelOptions extends RenderOptions {
  /** From 1 to 256. Default: one for each core. */
  threads?: number;
  /** Hears how many of the pixels are drawn, each time that more are. */
  onProgress?: (drawn: number, total: number) => void;
  /** Hears how many rays and tests each batch of pixels took. */
  onWork?: (work: Work) => void;
  /** Hears why the picture has to be drawn on one thread, if it does. Default: `console.warn`. */
  onWarning?: (message: string) => void;
  /** Stops the work, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

// A picture this small may well be finished in the time that workers take to start.
const SMALL_PICTURE = 128 * 128;
const FINISHED = Symbol("finished");

/** The same picture as `render` gives, pixel for pixel, drawn on all cores. */
export async function renderParallel(
  camera: Camera,
  world: World,
  parallelOptions: ParallelOptions = {},
): Promise<Canvas> {
  const { threads: wanted, onProgress, onWork, onWarning, signal, ...options } = parallelOptions;
  const threads = wanted ?? usualThreads();
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(`threads is a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  checkSampling(options);
  signal?.throwIfAborted();

  const job: Job = { camera, world, options };
  tuneEngine();

  // The first ray has the hierarchies built, which the workers can then share.
  tryPixel(job, 0, 0);

  const queue = queueFor(camera);
  const canvas = new Canvas(camera.hsize, camera.vsize);
  const total = camera.hsize * camera.vsize;
  let drawn = 0;

  // Whatever ends the work first stops every thread: the last pixel, an error or the caller.
  const ending = new AbortController();
  const stop = ending.signal;
  const end = (reason: unknown): void => ending.abort(reason);
  signal?.addEventListener("abort", () => end(signal.reason), { signal: stop });

  const onTurn = (turn: Turn): void => {
    if (stop.aborted || turn.tiles.length === 0) return;
    try {
      drawn += pasteTurn(canvas, turn);
      onWork?.(turn.work);
      onProgress?.(drawn, total);
      if (drawn === total) end(FINISHED);
    } catch (error) {
      end(error);
    }
  };

  // This thread draws too: it needs no starting and no copy of the world.
  const drawHere = async (): Promise<void> => {
    warmUp(job);
    while (!stop.aborted && tilesLeftIn(queue) > 0) {
      onTurn(takeTurn(job, queue));
      await letOthersRun();
    }
  };
  const drawElsewhere = async (): Promise<void> => {
    const workers = Math.min(threads, tilesLeftIn(queue)) - 1;
    try {
      if (workers > 0 && !stop.aborted) await drawOnWorkers(job, queue, { workers, stop, onTurn });
    } catch (error) {
      if (!(error instanceof CannotShareError)) throw error;
      (onWarning ?? console.warn)(`Drawing on one thread, because ${error.message}.`);
    }
  };

  // Each gets as far as its first `await` before the next begins.
  const isSmall = total * (options.samples ?? camera.samples) <= SMALL_PICTURE;
  const order = isSmall ? [drawHere, drawElsewhere] : [drawElsewhere, drawHere];
  await Promise.all(order.map((draw) => draw().catch(end)));
  end(new Error("A worker stopped with tiles left to draw"));
  if (stop.reason !== FINISHED) throw stop.reason;
  return canvas;
}
