import type { Canvas } from "../image/canvas";
import { Color } from "../image/color";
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

/** A rectangle of the picture: the piece of work that a thread takes at a time. */
interface Tile {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface DrawnTile {
  readonly tile: Tile;
  /** Red, green and blue values, row by row. */
  readonly channels: Float64Array;
}

export interface TileQueue {
  readonly tiles: readonly Tile[];
  /** The index of the next tile to draw, in memory that all the threads share. */
  readonly next: Int32Array;
}

// Small enough that no thread waits long for another at the end.
const TILE_SIDE = 16;
const TURN_MS = 30;

export function queueFor({ hsize, vsize }: Camera): TileQueue {
  const tiles: Tile[] = [];
  for (let top = 0; top < vsize; top += TILE_SIDE) {
    for (let left = 0; left < hsize; left += TILE_SIDE) {
      const width = Math.min(TILE_SIDE, hsize - left);
      const height = Math.min(TILE_SIDE, vsize - top);
      tiles.push({ left, top, width, height });
    }
  }
  return { tiles, next: new Int32Array(new SharedArrayBuffer(4)) };
}

export function tilesLeftIn({ tiles, next }: TileQueue): number {
  return Math.max(0, tiles.length - Atomics.load(next, 0));
}

/** Draws tiles from the queue for a few hundredths of a second. It gives none once all are taken. */
export function takeTurn(job: Job, { tiles, next }: TileQueue): DrawnTile[] {
  const drawn: DrawnTile[] = [];
  const end = performance.now() + TURN_MS;
  do {
    const tile = tiles.at(Atomics.add(next, 0, 1));
    if (!tile) break;
    drawn.push(drawTile(job, tile));
  } while (performance.now() < end);
  return drawn;
}

function drawTile({ camera, world, options }: Job, tile: Tile): DrawnTile {
  const channels = new Float64Array(tile.width * tile.height * 3);
  forEachPixel(tile, (x, y, at) => {
    try {
      const { red, green, blue } = pixelColor(camera, world, x, y, options);
      channels[at] = red;
      channels[at + 1] = green;
      channels[at + 2] = blue;
    } catch (error) {
      throw new RenderError({ x, y }, reportOf(error));
    }
  });
  return { tile, channels };
}

export function pasteTile(canvas: Canvas, { tile, channels }: DrawnTile): void {
  forEachPixel(tile, (x, y, at) => {
    canvas.writePixel(x, y, new Color(channels[at], channels[at + 1], channels[at + 2]));
  });
}

function forEachPixel(tile: Tile, visit: (x: number, y: number, at: number) => void): void {
  let at = 0;
  for (let y = tile.top; y < tile.top + tile.height; y++) {
    for (let x = tile.left; x < tile.left + tile.width; x++, at += 3) visit(x, y, at);
  }
}
