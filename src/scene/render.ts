import { work } from "../bvh/work";
import { Canvas } from "../image/canvas";
import { BLACK, type Color } from "../image/color";
import { checkFilm, type Film, type FilmOptions } from "../paths/film";
import { currentSample, during } from "../soft-lights/current-sample";
import { hashOf } from "../soft-lights/random";
import { checkSampling, samplesFor, type Sample, type SamplingOptions } from "../lens/samples";
import type { Camera } from "./camera";
import { ContactSheet } from "../../runtime/rendering/contact-sheet";
import { estimatePixel, orderFor } from "../paths/estimate";
import { WhittedIntegrator, type Integrator } from "../paths/integrator";
import { colorAt } from "./color-at";
import type { World } from "./world";

/** By default, each of these is the camera's. */
export interface RenderOptions extends SamplingOptions, FilmOptions {
  /** How many times a camera's ray may bounce. Default: the integrator's, which is 5 for the book's. */
  depth?: number;
  integrator?: Integrator;
}

export interface PixelOptions extends RenderOptions {
  /** For a picture that is drawn in passes: how many samples the earlier ones took. */
  firstSample?: number;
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
  // #region chapter 23: last of all, hand the canvas to finishPicture
  finishPicture(canvas, camera, options);
  // #endregion
  return canvas;
}

/** Gives the canvas its film, and warns of any samples that were dropped. */
export function finishPicture(canvas: Canvas, camera: Camera, options: RenderOptions): void {
  canvas.film = filmFor(camera, options);
  const warning = work.takeWarning();
  if (warning) console.warn(warning);
}

/** Nothing if the pixels can go into a file as they are. */
export function filmFor(camera: Camera, options: RenderOptions): Film | undefined {
  const exposure = options.exposure ?? camera.options.exposure ?? 0;
  const gamut = options.gamut ?? camera.options.gamut ?? "clamp";
  const isSrgb = (options.integrator ?? camera.integrator).isLinear;
  return isSrgb || exposure !== 0 || gamut !== "clamp" ? { exposure, gamut, isSrgb } : undefined;
}

export function sampleCountFor(camera: Camera, { samples, integrator }: RenderOptions): number {
  return samples ?? (integrator ? camera.samplesWith(integrator) : camera.samples);
}

export function checkRenderOptions(options: RenderOptions): void {
  checkSampling(options);
  checkFilm(options);
}

/** The colour of one pixel. `render` and `renderParallel` both ask here, and so always agree. */
export function pixelColor(
  camera: Camera,
  world: World,
  x: number,
  y: number,
  options: PixelOptions,
): Color {
  const integrator = options.integrator ?? camera.integrator;
  if (x === 0 && y === 0 && !options.firstSample) beginPicture(world, integrator, options);
  if (camera instanceof ContactSheet) {
    const panel = camera.panelAt(x, y);
    return panel ? pixelColor(panel.camera, world, panel.x, panel.y, options) : BLACK;
  }

  const count = sampleCountFor(camera, options);
  const seed = hashOf(options.seed ?? camera.seed, x, y);
  const depth = options.depth ?? integrator.options.depth;
  const first = options.firstSample;
  const isByTheBook =
    integrator instanceof WhittedIntegrator && !integrator.options.adaptive && first === undefined;
  if (!isByTheBook) {
    const shot = { camera, world, integrator, depth };
    return estimatePixel(orderFor(shot, x, y, { seed, count, first }));
  }

  if (count > 1) return averageColor(camera, world, x, y, samplesFor(count, seed), depth);
  currentSample.seed = seed;
  return colorAt(world, camera.rayForPixel(x, y), depth);
}

function beginPicture(world: World, integrator: Integrator, options: RenderOptions): void {
  checkRenderOptions(options);
  world.expectChanges();
  integrator.forget?.(world);
}

/**
 * The average of the colours along each sample's `rayForSample`, with `depth` bounces. Trace each
 * ray inside `during(sample, () => …)`, from soft-lights/current-sample.ts, so that whatever moves is in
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
