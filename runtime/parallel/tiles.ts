import { countingWork, type Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import { packPixels, unpackPixels, valuesPerPixel } from "../rendering/layers";
import { sampleCountFor } from "../rendering/options";
import { beginPicture } from "../rendering/render";
import { drawTile } from "../rendering/tile";
import { TILE_SIDE } from "./parts";
import { stepCount, stepOf, type Job, type Step } from "./plan";
import { RenderError, reportOf } from "./render-error";
import { sceneSources } from "./sharing";

/** What a thread has drawn in a few hundredths of a second. */
export interface Turn {
  /** The numbers of the job's steps. */
  readonly steps: readonly number[];
  /** As from `packPixels`, tile after tile. The thread's next turn overwrites them. */
  readonly channels: Float64Array;
  readonly work: Work;
}

export interface TileQueue {
  readonly count: number;
  /** The number of the next step, in memory that all the threads share. */
  readonly next: Int32Array;
}

const TURN_MS = 30;
const MOST_TILES_IN_A_TURN = 128;
const turnChannels = new Float64Array(valuesPerPixel(true) * MOST_TILES_IN_A_TURN * TILE_SIDE ** 2);

const WARM_UP_SIDE = 16;
const PIXELS_WORTH_A_WARM_UP = 100_000;
const SAMPLES_FOR_A_TRIAL = 4;

export function queueFor(job: Job): TileQueue {
  return { count: stepCount(job), next: new Int32Array(new SharedArrayBuffer(4)) };
}

export function tilesLeftIn({ count, next }: TileQueue): number {
  return Math.max(0, count - Atomics.load(next, 0));
}

/** Begins a picture, and builds its BVHs on this thread, so that the workers can share them. */
export function prepareJob(job: Job): void {
  beginPicture(job.camera, job.world, job.options);
  tryPixel(job, 0, 0);
}

/** Draws a pixel with few samples, for the sake of what is built or compiled on the way. */
function tryPixel(job: Job, x: number, y: number): void {
  const samples = Math.min(sampleCountFor(job.camera, job.options), SAMPLES_FOR_A_TRIAL);
  const edges = { left: x, top: y, right: x + 1, bottom: y + 1 };
  countingWork(() => drawStep(job, { edges, options: { ...job.options, samples } }));
}

/**
 * Traces a few pixels from all over the picture. V8 compiles code for the kinds of shape that it
 * has seen so far, and has to start again whenever a tile brings a new one.
 */
export function warmUp(job: Job): void {
  const { hsize, vsize } = job.camera;
  if (hsize * vsize < PIXELS_WORTH_A_WARM_UP) return;
  for (let i = 0; i < WARM_UP_SIDE ** 2; i++) {
    // Steps of these two irrational sizes cover the picture evenly from the very start.
    const [across, down] = [(i * 0.7548776662) % 1, (i * 0.569840291) % 1];
    tryPixel(job, Math.floor(across * hsize), Math.floor(down * vsize));
  }
}

/** Draws tiles from the queue for a while. It draws none once all are taken. */
export function takeTurn(job: Job, { count, next }: TileQueue): Turn {
  const end = performance.now() + TURN_MS;
  const steps: number[] = [];
  let at = 0;
  const [, work] = countingWork(() => {
    while (steps.length < MOST_TILES_IN_A_TURN && performance.now() < end) {
      const number = Atomics.add(next, 0, 1);
      if (number >= count) break;
      steps.push(number);
      const tile = drawStep(job, stepOf(job, number));
      const whole = { left: 0, top: 0, right: tile.width, bottom: tile.height };
      at = packPixels(tile, whole, turnChannels, at);
    }
  });
  return { steps, channels: turnChannels.subarray(0, at), work };
}

/** Gives the number of pixels. */
export function pasteTurn(canvas: Canvas, job: Job, { steps, channels }: Turn): number {
  let at = 0;
  for (const step of steps) at = unpackPixels(canvas, stepOf(job, step).edges, channels, at);
  return at / valuesPerPixel(!!canvas.layers);
}

function drawStep({ camera, world }: Job, step: Step): Canvas {
  sceneSources.get(world)?.beginStep(step);
  const { edges, options } = step;
  const at = { x: edges.left, y: edges.top };
  try {
    return drawTile(camera, world, edges, options, at);
  } catch (error) {
    throw new RenderError(at, reportOf(error));
  }
}
