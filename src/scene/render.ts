import { Canvas } from "../image/canvas";
import type { Camera } from "./camera";
import { colorAt } from "./color-at";
import type { World } from "./world";

export interface DepthOptions {
  /** From chapter 11 on: how many times a camera ray may bounce. Default: 5. */
  depth?: number;
}

/**
 * The camera's picture of the world: a canvas in which each pixel has the colour seen along its
 * ray. Pass `depth` on to `colorAt`. To use every core, the kit calls this once for each small
 * tile of a picture, with a camera that sees just that tile.
 * @chapter 7
 */
export function render(camera: Camera, world: World, { depth }: DepthOptions = {}): Canvas {
  const canvas = new Canvas(camera.hsize, camera.vsize);
  for (let y = 0; y < camera.vsize; y++) {
    for (let x = 0; x < camera.hsize; x++) {
      const ray = camera.rayForPixel(x, y);
      canvas.writePixel(x, y, colorAt(world, ray, depth));
    }
  }
  return canvas;
}
