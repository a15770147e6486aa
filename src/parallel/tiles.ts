import { takeWork, type Work } from "../hierarchy/work";
import type { Canvas } from "../image/canvas";
import { Color } from "../image/color";
import type { Size } from "../image/size";
import type { Camera } from "../rendering/camera";
import { pixelColor, type RenderOptions } from "../rendering/render";
import type { World } from "../rendering/world";
import { RenderError, reportOf } from "./render-error";

/** All that it takes to draw a picture. */
export interface Job {
  readonly camera: Camera;
  readonly world: World;
  readonly options: RenderOptions;
}

/** What a thread has drawn in a few hundredths of a second. */
export interface Turn {
  /** Tiles are squares of the picture, numbered row by row. */
  readonly tiles: readonly number[];
  /** Red, green and blue values, tile after tile. The thread's next turn overwrites them. */
  readonly channels: Float64Array;
  readonly work: Work;
}

export interface TileQueue {
  readonly count: number;
  /** The number of the next tile to draw, in memory that all the threads share. */
  readonly next: Int32Array;
}

// Small enough that no thread waits long for another at the end.
const TILE_SIDE = 16;
const TURN_MS = 30;
const MOST_TILES_IN_A_TURN = 128;
const turnChannels = new Float64Array(3 * MOST_TILES_IN_A_TURN * TILE_SIDE ** 2);

const WARM_UP_SIDE = 16;
const PIXELS_WORTH_A_WARM_UP = 100_000;

export function queueFor({ hsize, vsize }: Camera): TileQueue {
  const count = Math.ceil(hsize / TILE_SIDE) * Math.ceil(vsize / TILE_SIDE);
  return { count, next: new Int32Array(new SharedArrayBuffer(4)) };
}

export function tilesLeftIn({ count, next }: TileQueue): number {
  return Math.max(0, count - Atomics.load(next, 0));
}

export function tryPixel({ camera, world, options }: Job, x: number, y: number): Color {
  try {
    return pixelColor(camera, world, x, y, options);
  } catch (error) {
    throw new RenderError({ x, y }, reportOf(error));
  }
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
  const size = { width: job.camera.hsize, height: job.camera.vsize };
  const end = performance.now() + TURN_MS;
  const tiles: number[] = [];
  let at = 0;
  takeWork();
  while (tiles.length < MOST_TILES_IN_A_TURN && performance.now() < end) {
    const tile = Atomics.add(next, 0, 1);
    if (tile >= count) break;
    tiles.push(tile);
    at = drawTile(job, edgesOf(tile, size), at);
  }
  return { tiles, channels: turnChannels.subarray(0, at), work: takeWork() };
}

/** Gives the number of pixels. */
export function pasteTurn(canvas: Canvas, { tiles, channels }: Turn): number {
  let at = 0;
  for (const tile of tiles) at = pasteTile(canvas, edgesOf(tile, canvas), channels, at);
  return at / 3;
}

type Edges = Record<"left" | "top" | "right" | "bottom", number>;

function edgesOf(tile: number, { width, height }: Size): Edges {
  const across = Math.ceil(width / TILE_SIDE);
  const left = (tile % across) * TILE_SIDE;
  const top = Math.floor(tile / across) * TILE_SIDE;
  const [right, bottom] = [Math.min(left + TILE_SIDE, width), Math.min(top + TILE_SIDE, height)];
  return { left, top, right, bottom };
}

function drawTile(job: Job, { left, top, right, bottom }: Edges, at: number): number {
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const { red, green, blue } = tryPixel(job, x, y);
      turnChannels[at++] = red;
      turnChannels[at++] = green;
      turnChannels[at++] = blue;
    }
  }
  return at;
}

function pasteTile(canvas: Canvas, edges: Edges, channels: Float64Array, at: number): number {
  for (let y = edges.top; y < edges.bottom; y++) {
    for (let x = edges.left; x < edges.right; x++, at += 3) {
      canvas.writePixel(x, y, new Color(channels[at], channels[at + 1], channels[at + 2]));
    }
  }
  return at;
}
