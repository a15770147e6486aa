// A pixel's colour by any integrator.
import { work } from "../bvh/work";
import type { Color } from "../image/color";
import { isFiniteColor, Tally } from "./statistics";
import { during } from "../soft-lights/current-sample";
import { offshoot } from "../soft-lights/random";
import { FOR, Sampler } from "./sampling/sampler";
import type { Camera } from "../scene/camera";
import type { Integrator } from "./integrator";
import type { World } from "../scene/world";

/** Adaptive sampling looks at a pixel after each run of this many samples. */
export const RUN = 8;

const MIDDLE = { u: 0.5, v: 0.5 };

/** The samples that are wanted of one pixel. */
export interface PixelOrder {
  readonly x: number;
  readonly y: number;
  /** The index of the first. */
  readonly first: number;
  readonly count: number;
  readonly stratified: boolean;
  /** The tolerance of adaptive sampling, if that is wanted. */
  readonly adaptive: number | undefined;
  readonly sampler: Sampler;
  /** The colour of the sample with this index. */
  trace(index: number): Color;
}

/**
 * The mean of `order.count` samples, from the index `order.first` on. One that fails
 * `isFiniteColor` is left out of the mean, and told of with `work.drop(x, y)`.
 * @chapter 23
 */
export function estimatePixel(order: PixelOrder): Color {
  const { x, y, first, count } = order;
  // #region chapter 24: if the order is stratified, stratify its sampler in runs of count, or of RUN if it is adaptive
  if (order.stratified) order.sampler.stratify(order.adaptive ? RUN : count);
  // #endregion

  const tally = new Tally();
  for (let taken = 1; taken <= count; taken++) {
    const sample = order.trace(first + taken - 1);
    if (isFiniteColor(sample)) tally.add(sample);
    else work.drop(x, y);
    // #region chapter 24: if the order is adaptive, stop at the end of a RUN once the tally isSettled
    if (order.adaptive && taken % RUN === 0 && tally.isSettled(order.adaptive)) break;
    // #endregion
  }
  return tally.mean;
}

/** All that the pixels of one picture have in common. */
export interface Shot {
  readonly camera: Camera;
  readonly world: World;
  readonly integrator: Integrator;
  readonly depth: number | undefined;
}

/** One sample, through its own place in the pixel and on the lens, at its own time. */
function traceSample(shot: Shot, x: number, y: number, sampler: Sampler): Color {
  const { camera, world, integrator, depth } = shot;
  const sample = {
    inPixel: sampler.square(FOR.pixel),
    onLens: camera.aperture > 0 ? sampler.square(FOR.lens) : MIDDLE,
    time: sampler.number(FOR.time),
    seed: offshoot(~sampler.seed, sampler.index),
  };
  const ray = camera.rayForSample(x, y, sample);
  work.samples++;
  return during(sample, () => integrator.colorAlong(world, ray, sampler, depth));
}

/** With a `first` sample, it is one pass of many, and cannot tell whether the pixel is settled. */
export function orderFor(
  shot: Shot,
  x: number,
  y: number,
  { seed, count, first }: { seed: number; count: number; first?: number },
): PixelOrder {
  const { stratified = true, adaptive } = shot.integrator.options;
  const sampler = new Sampler(seed);
  return {
    x,
    y,
    first: first ?? 0,
    count,
    stratified,
    adaptive: first === undefined ? adaptive : undefined,
    sampler,
    trace(index) {
      sampler.index = index;
      return traceSample(shot, x, y, sampler);
    },
  };
}
