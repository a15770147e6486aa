// Where to split a BVH node: the surface area heuristic (SAH) of MacDonald and Booth, with bins.
import { Boxes } from "./boxes";

export const MAX_BINS = 16;

/** Chooses a split: how many of the bins, from the first on, go into the first half. */
export type SplitRule = (bins: Bins) => number;

/**
 * Items sorted by their centres into equal slices of one axis. The first and last bins are never
 * empty.
 */
export class Bins {
  /** How many bins there are: at least 2. */
  size = 0;
  /** How many items each bin has. */
  readonly counts = new Int32Array(MAX_BINS);
  /** The box around each bin's items, which may stick out of its slice. */
  readonly boxes = new Boxes(MAX_BINS);

  reset(size: number): void {
    this.size = size;
    for (let bin = 0; bin < size; bin++) {
      this.counts[bin] = 0;
      this.boxes.clear(bin);
    }
  }

  add(bin: number, items: Boxes, item: number): void {
    this.counts[bin]++;
    this.boxes.grow(bin, items, item);
  }
}

/** The midpoint split. Models use it for `localIntersect`, which must work without `sahSplit`. */
export function middleSplit({ size }: Bins): number {
  return Math.floor(size / 2);
}

/**
 * The split with the least SAH cost: how many bins go into the first half, from 1 to `size` - 1.
 * Each half costs the surface area of its box, times its number of items.
 * @chapter 17
 */
export function sahSplit({ size, counts, boxes }: Bins): number {
  // Sweep from the last bin down, for the cost of each split's second half.
  let count = 0;
  half.clear(0);
  for (let split = size - 1; split > 0; split--) {
    half.grow(0, boxes, split);
    count += counts[split];
    costs[split] = count * half.surfaceArea(0);
  }

  // Sweep from the first bin up, adding the cost of the first half.
  let best = 1;
  count = 0;
  half.clear(0);
  for (let split = 1; split < size; split++) {
    half.grow(0, boxes, split - 1);
    count += counts[split - 1];
    costs[split] += count * half.surfaceArea(0);
    if (costs[split] < costs[best]) best = split;
  }
  return best;
}

// Scratch space, because a large model calls `sahSplit` half a million times.
const half = new Boxes(1);
const costs = new Float64Array(MAX_BINS);
