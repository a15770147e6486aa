// Chapter 20 shuffles a list of cells for the lens. A path has choices without end, so here a
// sample works out its own cell for each, with no list.
import { pointInCell, type Grid } from "../../lens/strata";
import { deriveSeed, type Sequence } from "../../soft-lights/random";
import type { Uv } from "../../textures/uv";

/** A shuffle of the whole numbers below `size`, a power of two: each step can be undone. */
export function mixed(number: number, size: number, seed: number): number {
  const mask = size - 1;
  const shift = (33 - Math.clz32(mask)) >> 1 || 1;
  const once = Math.imul(number ^ seed, (seed >>> 7) | 1) & mask;
  const twice = Math.imul(once ^ (once >>> shift) ^ (seed >>> 16), 0x2c1b3c6d) & mask;
  return twice ^ (twice >>> shift);
}

/**
 * Where `place` goes in a shuffle of the whole numbers below `count`. Take the least power of two
 * that is at least `count`, and apply `mixed` once, and then again until the result is below `count`.
 * @chapter 24
 */
export function shuffledPlace(place: number, count: number, seed: number): number {
  const size = 1 << (32 - Math.clz32(count - 1));
  let result = mixed(place, size, seed);
  while (result >= count) result = mixed(result, size, seed);
  return result;
}

/** The cell of a pixel's sample. Each run of `count` samples visits every cell, in its own order. */
export function stratumOf(count: number, index: number, seed: number): number {
  const place = index < count ? index : index % count;
  const runSeed = deriveSeed(seed, index - place);

  // However poor the shuffle, the shift gives every sample the same chance of every cell.
  return (shuffledPlace(place, count, runSeed) + (deriveSeed(runSeed, 0) >>> 2)) % count;
}

/**
 * A number from 0 to 1, in the sample's `stratumOf` out of `count` equal stretches. `jitter.next()`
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
