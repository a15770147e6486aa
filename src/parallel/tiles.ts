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
export interface Tile {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

// Small enough that no thread waits long for another at the end.
const TILE_SIDE = 16;

export function tilesOf({ hsize, vsize }: Camera): Tile[] {
  const tiles: Tile[] = [];
  for (let top = 0; top < vsize; top += TILE_SIDE) {
    for (let left = 0; left < hsize; left += TILE_SIDE) {
      const width = Math.min(TILE_SIDE, hsize - left);
      const height = Math.min(TILE_SIDE, vsize - top);
      tiles.push({ left, top, width, height });
    }
  }
  return tiles;
}

/** The tile's red, green and blue values, row by row. */
export function drawTile({ camera, world, options }: Job, tile: Tile): Float64Array<ArrayBuffer> {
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
  return channels;
}

export function pasteTile(canvas: Canvas, tile: Tile, channels: Float64Array): void {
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
