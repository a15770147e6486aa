import { availableParallelism } from "node:os";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { Canvas } from "../image/canvas";
import type { Camera } from "../rendering/camera";
import type { RenderOptions } from "../rendering/render";
import type { World } from "../rendering/world";
import { CannotShareError } from "./classes";
import { drawOnWorkers } from "./pool";
import { drawTile, pasteTile, tilesOf, type Job, type Tile } from "./tiles";

export interface ParallelOptions extends RenderOptions {
  /** From 1 to 256. Default: one for each core. */
  threads?: number;
  /** Hears how many of the pixels are drawn, each time that more are. */
  onProgress?: (drawn: number, total: number) => void;
  /** Hears why the picture has to be drawn on one thread, if it does. Default: `console.warn`. */
  onWarning?: (message: string) => void;
  /** Stops the work, and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

export const MAX_THREADS = 256;

// A picture this small may well be finished in the time that workers take to start.
const SMALL_PICTURE = 128 * 128;
const TURN_MS = 50;

/** The same picture as `render` gives, pixel for pixel, drawn on all cores. */
export async function renderParallel(
  camera: Camera,
  world: World,
  parallelOptions: ParallelOptions = {},
): Promise<Canvas> {
  const { threads: wanted, onProgress, onWarning, signal, ...options } = parallelOptions;
  const threads = wanted ?? Math.min(availableParallelism(), MAX_THREADS);
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(`threads is a whole number from 1 to ${MAX_THREADS}, not ${threads}`);
  }
  signal?.throwIfAborted();

  const job: Job = { camera, world, options };
  const canvas = new Canvas(camera.hsize, camera.vsize);
  const undrawn = new Set(tilesOf(camera));
  const total = camera.hsize * camera.vsize;
  let drawn = 0;

  const onTile = (tile: Tile, channels: Float64Array): void => {
    pasteTile(canvas, tile, channels);
    undrawn.delete(tile);
    drawn += tile.width * tile.height;
    onProgress?.(drawn, total);
    signal?.throwIfAborted();
  };
  const takeTurn = (): void => {
    const end = performance.now() + TURN_MS;
    for (const tile of undrawn) {
      onTile(tile, drawTile(job, tile));
      if (performance.now() > end) return;
    }
  };

  if (total <= SMALL_PICTURE) takeTurn();

  const workers = Math.min(threads, undrawn.size);
  try {
    if (workers > 1) await drawOnWorkers(job, [...undrawn], { threads: workers, signal, onTile });
  } catch (error) {
    if (!(error instanceof CannotShareError)) throw error;
    (onWarning ?? console.warn)(`Drawing on one thread, because ${error.message}.`);
  }

  // Between turns, timers and signals get their chance.
  while (undrawn.size > 0) {
    takeTurn();
    await letOthersRun();
  }
  return canvas;
}
