// The Monte Carlo estimate of a pixel's colour, by any integrator.
import { work } from "../bvh/work";
import type { Color } from "../image/color";
import type { Sampler } from "./sampling/sampler";
import { isFiniteColor, RunningStatistics } from "./statistics";

/** Adaptive sampling tests for convergence after each run of this many samples. */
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
 * The mean of `request.count` samples, from the index `request.first` on. One that fails
 * `isFiniteColor` is left out of the mean, and reported with `work.drop(x, y)`.
 * @chapter 23
 */
export function estimatePixel(request: PixelRequest): Color {
  const { x, y, first, count } = request;
  // #region chapter 24: if the request is stratified, let its sampler stratify
  if (request.stratified) request.sampler.stratify();
  // #endregion

  const statistics = new RunningStatistics();
  for (let taken = 1; taken <= count; taken++) {
    const sample = request.trace(first + taken - 1);
    if (isFiniteColor(sample)) statistics.add(sample);
    else work.drop(x, y);
    // #region chapter 24, step 7: if the request is adaptive, stop at the end of a RUN if the pixel hasConverged
    if (request.adaptive && taken % RUN === 0 && statistics.hasConverged(request.adaptive)) break;
    // #endregion
  }
  return statistics.mean;
}
