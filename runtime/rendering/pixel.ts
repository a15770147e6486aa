// The colour of one pixel, by any integrator and with any number of samples.
import { BLACK, type Color } from "../../src/image/color";
import { averageColor } from "../../src/lens/average-color";
import { samplesFor, type Sample } from "../../src/lens/samples";
import { estimatePixel, type PixelRequest } from "../../src/paths/estimate";
import { WhittedIntegrator, type Integrator } from "../../src/paths/integrator";
import { mediumAt } from "../../src/reflectance/in-medium";
import { colorSeen } from "../../src/reflectance/model-shading";
import type { World } from "../../src/scene/world";
import { during } from "../../src/soft-lights/current-sample";
import { hashOf } from "../../src/soft-lights/random";
import { absorbingSolidsOf } from "../support/media-index";
import { LEAST_SPACING, lookingUp } from "../support/texture-lookup";
import type { Camera } from "./camera";
import { ContactSheet, type PanelPixel } from "./contact-sheet";
import { sampleCountFor, type PixelOptions } from "./options";
import { requestFor } from "./pixel-request";

/** Whether a pixel is just the `colorAt` the end of its one ray, as in chapter 7's `render`. */
export function isOneRayAPixel(camera: Camera, options: PixelOptions): boolean {
  const isSheet = camera instanceof ContactSheet;
  return !isSheet && isWhitted(camera, options) && sampleCountFor(camera, options) === 1;
}

export function depthFor(camera: Camera, { depth, integrator }: PixelOptions): number | undefined {
  return depth ?? (integrator ?? camera.integrator).options.depth;
}

export function seedFor(camera: Camera, { seed }: PixelOptions, x: number, y: number): number {
  return hashOf(seed ?? camera.seed, x, y);
}

export function pixelColor(
  camera: Camera,
  world: World,
  x: number,
  y: number,
  options: PixelOptions,
): Color {
  if (camera instanceof ContactSheet) {
    const panel = camera.panelAt(x, y);
    return panel ? pixelColor(panel.camera, world, panel.x, panel.y, options) : BLACK;
  }

  if (!isWhitted(camera, options)) {
    const integrator = options.integrator ?? camera.integrator;
    return withRequest({ camera, x, y }, world, options, integrator, estimatePixel);
  }

  const count = sampleCountFor(camera, options);
  const seed = seedFor(camera, options, x, y);
  const depth = depthFor(camera, options);
  const spacing = Math.max(1 / Math.sqrt(count), LEAST_SPACING);
  return lookingUp(false, { camera, at: { x, y }, spacing }, () =>
    count > 1
      ? averageSeen(camera, world, x, y, samplesFor(count, seed), depth)
      : during({ seed, time: 0 }, () => colorSeen(world, camera.rayForPixel(x, y), depth)),
  );
}

/** Hands `use` the request for a pixel's samples by this integrator, with textures set up for it. */
export function withRequest<T>(
  { camera, x, y }: PanelPixel,
  world: World,
  options: PixelOptions,
  integrator: Integrator,
  use: (request: PixelRequest) => T,
): T {
  const context = { camera, world, integrator, depth: depthFor(camera, options) };
  const request = requestFor(context, x, y, {
    seed: seedFor(camera, options, x, y),
    count: sampleCountFor(camera, options),
    first: options.firstSample,
  });
  // The spacing does not follow the count, so that passes add up to the picture of one run.
  const pixel = { camera, at: { x, y }, spacing: LEAST_SPACING };
  return lookingUp(integrator.isLinear, pixel, () => use(request));
}

/** `averageColor`, for a lens that may be in an absorbing medium. */
const averageSeen: typeof averageColor = (camera, world, x, y, samples, depth) => {
  const startsInMedium = (sample: Sample): boolean =>
    during(sample, () => !!mediumAt(world, camera.rayForSample(x, y, sample).origin));
  if (absorbingSolidsOf(world).isEmpty || !samples.some(startsInMedium)) {
    return averageColor(camera, world, x, y, samples, depth);
  }

  const colors = samples.map((sample) =>
    during(sample, () => colorSeen(world, camera.rayForSample(x, y, sample), depth)),
  );
  return colors.reduce((sum, each) => sum.plus(each)).times(1 / samples.length);
};

/** Whitted ray tracing with all of a pixel's samples at once, which needs nothing of chapter 23. */
function isWhitted(
  camera: Camera,
  { integrator = camera.integrator, firstSample }: PixelOptions,
): boolean {
  const isOwn = integrator.colorAlong === WhittedIntegrator.prototype.colorAlong;
  return isOwn && !integrator.options.adaptive && firstSample === undefined;
}
