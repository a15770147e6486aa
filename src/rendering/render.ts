import { Canvas } from "../image/canvas";
import { BLACK, type Color } from "../image/color";
import { currentSample, during } from "../math/current-sample";
import { hashOf } from "../math/random";
import { checkSampling, samplesFor, type Sample, type SamplingOptions } from "../sampling/samples";
import type { Camera } from "./camera";
import { colorAt } from "./shading";
import type { World } from "./world";

/** By default, `samples` and `seed` are the camera's. */
export interface RenderOptions extends SamplingOptions {
  /** How many times a camera's ray may bounce. Default: 5. */
  depth?: number;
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
  if (x === 0 && y === 0) {
    checkSampling(options);
    world.expectChanges();
  }
  const count = options.samples ?? camera.samples;
  const seed = hashOf(options.seed ?? camera.seed, x, y);
  if (count > 1) return averageColor(camera, world, x, y, samplesFor(count, seed), options.depth);

  currentSample.seed = seed;
  return colorAt(world, camera.rayForPixel(x, y), options.depth);
}

/**
 * The average of the colours along each sample's `rayForSample`, with `depth` bounces. Trace each
 * ray inside `during(sample, () => …)`, from math/current-sample.ts, so that whatever moves is in
 * the right place.
 * @chapter 20
 */
export function averageColor(
  camera: Camera,
  world: World,
  x: number,
  y: number,
  samples: readonly Sample[],
  depth?: number,
): Color {
  let sum = BLACK;
  for (const sample of samples) {
    const ray = camera.rayForSample(x, y, sample);
    sum = sum.plus(during(sample, () => colorAt(world, ray, depth)));
  }
  return sum.times(1 / samples.length);
}
