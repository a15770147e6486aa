// Stratified sampling in any number of dimensions. Chapter 20 shuffles a list of strata for the
// lens. A path has no limit on its dimensions, so here a sample computes its stratum in each from a
// hashed permutation, as in Kensler's "Correlated Multi-Jittered Sampling" (2013).
import { pointInCell, type Grid } from "../../lens/strata";
import { deriveSeed, type Sequence } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";

/** A permutation of the whole numbers below `size`, a power of two: each step is invertible. */
export function mixed(number: number, size: number, seed: number): number {
  const mask = size - 1;
  const shift = (33 - Math.clz32(mask)) >> 1 || 1;
  const once = Math.imul(number ^ seed, (seed >>> 7) | 1) & mask;
  const twice = Math.imul(once ^ (once >>> shift) ^ (seed >>> 16), 0x2c1b3c6d) & mask;
  return twice ^ (twice >>> shift);
}

/**
 * Where `place` goes in a permutation of the whole numbers below `count`, by cycle walking: apply
 * `mixed`, for the least power of two that is at least `count`, once and then again until the
 * result is below `count`.
 * @chapter 24
 */
export function shuffledPlace(place: number, count: number, seed: number): number {
  const size = 1 << (32 - Math.clz32(count - 1));
  let result = mixed(place, size, seed);
  while (result >= count) result = mixed(result, size, seed);
  return result;
}

/** A sample's stratum. Each run of `count` samples visits every stratum, in its own order. */
export function stratumOf(count: number, index: number, seed: number): number {
  const place = index < count ? index : index % count;
  const runSeed = deriveSeed(seed, index - place);

  // The random offset makes every stratum equally likely for a sample, however poor the hash.
  return (shuffledPlace(place, count, runSeed) + (deriveSeed(runSeed, 0) >>> 2)) % count;
}

/**
 * A number from 0 to 1, in the sample's `stratumOf` out of `count` equal intervals. `jitter.next()`
 * says how far into it.
 * @chapter 24
 */
export function stratifiedNumber(
  count: number,
  index: number,
  seed: number,
  jitter: Sequence,
): number {
  return (stratumOf(count, index, seed) + jitter.next()) / count;
}

/**
 * A point of the unit square, in the sample's `stratumOf` out of all the grid's cells.
 * @chapter 24
 */
export function stratifiedPoint(grid: Grid, index: number, seed: number, jitter: Sequence): Uv {
  return pointInCell(grid, stratumOf(grid.columns * grid.rows, index, seed), jitter);
}
