// Given in chapter 23.
import { sharedArray } from "../../../runtime/support/shared-arrays";

/** Picks one of several things in proportion to its weight, by inverting their CDF. */
export class DiscreteDistribution {
  /** The sum of the weights. Nothing can be picked unless it is above 0. */
  readonly total: number;
  /** The cumulative distribution function: thing i has the interval from cdf[i] to cdf[i + 1]. */
  private readonly cdf: Float64Array;

  constructor(weights: ArrayLike<number>) {
    const cdf = sharedArray(Float64Array, weights.length + 1);
    for (let i = 0; i < weights.length; i++) cdf[i + 1] = cdf[i] + weights[i];
    this.total = cdf[weights.length];
    for (let i = 1; i < cdf.length; i++) cdf[i] /= this.total;
    this.cdf = cdf;
  }

  /** The index of the thing whose interval holds `u`, by binary search. */
  pick(u: number): number {
    const { cdf } = this;
    let low = 0;
    let high = cdf.length - 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cdf[middle + 1] > u) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  probability(index: number): number {
    return this.cdf[index + 1] - this.cdf[index];
  }

  /** How far `u` is into the interval of the thing that it picked: a uniform number once more. */
  rescale(u: number, index: number): number {
    return (u - this.cdf[index]) / this.probability(index);
  }
}
