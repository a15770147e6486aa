// A pixel's colour by any integrator.
import { work } from "../bvh/work";
import type { Color } from "../image/color";
import type { Sampler } from "./sampling/sampler";
import { isFiniteColor, RunningStatistics } from "./statistics";

/** Adaptive sampling looks at a pixel after each run of this many samples. */
export const RUN = 8;

/** The samples that are wanted of one pixel. */
export interface PixelRequest {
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
export function estimatePixel(order: PixelRequest): Color {
  const { x, y, first, count } = order;
  // #region chapter 24: if the order is stratified, stratify its sampler in runs of count, or of RUN if it is adaptive
  if (order.stratified) order.sampler.stratify(order.adaptive ? RUN : count);
  // #endregion

  const tally = new RunningStatistics();
  for (let taken = 1; taken <= count; taken++) {
    const sample = order.trace(first + taken - 1);
    if (isFiniteColor(sample)) tally.add(sample);
    else work.drop(x, y);
    // #region chapter 24: if the order is adaptive, stop at the end of a RUN once the tally hasConverged
    if (order.adaptive && taken % RUN === 0 && tally.hasConverged(order.adaptive)) break;
    // #endregion
  }
  return tally.mean;
}
