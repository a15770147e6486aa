import { Canvas } from "../image/canvas";
import type { Color } from "../image/color";
import { currentSample } from "../math/current-sample";
import { hashOf } from "../math/random";
import type { Camera } from "./camera";
import { colorAt } from "./shading";
import type { World } from "./world";

export interface RenderOptions {
  /** How many times a camera's ray may bounce. Default: 5. */
  depth?: number;
  /** Another whole number gives another grain. Default: 0. */
  seed?: number;
}

/**
 * The camera's picture of the world: a canvas with every pixel set to its `pixelColor`.
 * @chapter 7
 */
export function render(camera: Camera, world: World, options: RenderOptions = {}): Canvas {
  const canvas = new Canvas(camera.hsize, camera.vsize);
  for (let y = 0; y < camera.vsize; y++) {
    for (let x = 0; x < camera.hsize; x++) {
      canvas.writePixel(x, y, pixelColor(camera, world, x, y, options));
    }
  }
  return canvas;
}

/** The colour of one pixel. `render` and `renderParallel` both ask here, and so always agree. */
export function pixelColor(
  camera: Camera,
  world: World,
  x: number,
  y: number,
  options: RenderOptions,
): Color {
  if (x === 0 && y === 0) world.expectChanges();
  currentSample.seed = hashOf(options.seed ?? 0, x, y);
  return colorAt(world, camera.rayForPixel(x, y), options.depth);
}
