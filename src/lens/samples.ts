// Given in chapter 20.
import type { Moment } from "../soft-lights/current-sample";
import { hashOf, MAX_SEED, Random, type Sequence } from "../soft-lights/random";
import type { Uv } from "../textures/uv";
import { gridFor, pointInCell } from "./strata";

export const MAX_SAMPLES = 65_536;

/** The default sample count for depth of field and motion blur. */
export const SAMPLES_FOR_BLUR = 16;

export interface SamplingOptions {
  /** How many rays each pixel gets. With 1 there is no blur of any kind. */
  samples?: number;
  /** Another whole number gives different noise. */
  seed?: number;
}

/** A camera sample: the random choices that make one camera ray. */
export interface Sample extends Moment {
  /** From (0, 0) at the pixel's top left corner to (1, 1) at its bottom right. */
  readonly inPixel: Uv;
  /** A point of the unit square, for `sampleUniformDisc` to put on the lens. */
  readonly onLens: Uv;
}

/** Samples that are stratified over the pixel, over the lens and over time. */
export function samplesFor(count: number, seed: number): Sample[] {
  const random = new Random(seed);
  const grid = gridFor(count);

  // Shuffle the strata, or the position in the pixel would be correlated with the lens and the
  // time.
  const lensCells = shuffled(count, random);
  const timeCells = shuffled(count, random);
  return lensCells.map((lensCell, cell) => ({
    inPixel: pointInCell(grid, cell, random),
    onLens: pointInCell(grid, lensCell, random),
    time: (timeCells[cell] + random.next()) / count,
    seed: hashOf(seed, cell, count),
  }));
}

export function checkSampling({ samples = 1, seed = 0 }: SamplingOptions): void {
  if (!Number.isInteger(samples) || samples < 1 || samples > MAX_SAMPLES) {
    throw new RangeError(`samples is a whole number from 1 to ${MAX_SAMPLES}, not ${samples}`);
  }
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SEED) {
    throw new RangeError(`seed is a whole number from 0 to ${MAX_SEED}, not ${seed}`);
  }
}

/** A random permutation of the whole numbers below `count`, by the Fisher-Yates shuffle. */
function shuffled(count: number, random: Sequence): number[] {
  const order: number[] = [];
  for (let i = 0; i < count; i++) {
    const j = Math.floor(random.next() * (i + 1));
    order.push(j < i ? order[j] : i);
    order[j] = i;
  }
  return order;
}
