// What exercises that were written in a format-1 workspace may call, and nothing else does.
import { work, Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import type { Camera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { forEachPixelIn, tilesOf, type Part } from "../parallel/parts";
import { fullCameraOf } from "../rendering/camera";
import { filmFor, type PixelOptions, type RenderOptions } from "../rendering/options";
import { pixelColor as fullPixelColor } from "../rendering/pixel";
import type { Size } from "../support/size";

/** @deprecated Call `colorAt(world, camera.rayForPixel(x, y), options.depth)`. */
export function pixelColor(
  camera: Camera,
  world: World,
  x: number,
  y: number,
  options: PixelOptions,
): Color {
  return fullPixelColor(fullCameraOf(camera), world, x, y, options);
}

/** @deprecated Call `forEachPixelIn` for each of the `tilesOf` the part. */
export function forEachPixelOf(
  part: Part,
  size: Size,
  visit: (x: number, y: number) => void,
): void {
  for (const tile of tilesOf(part, size)) forEachPixelIn(tile, visit);
}

/** @deprecated The kit gives a picture its film. */
export function finishPicture(canvas: Canvas, camera: Camera, options: RenderOptions): void {
  canvas.film = filmFor(fullCameraOf(camera), options);
}

/** @deprecated Use `countingWork`. */
export function takeWork(): Work {
  const taken = Object.assign(new Work(), work);
  Object.assign(work, new Work());
  return taken;
}
