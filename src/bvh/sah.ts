import { Boxes } from "./boxes";

export const MAX_BINS = 16;

/** Says how many of the bins, from the first on, go into the first half. */
export type SplitRule = (bins: Bins) => number;

/** Items sorted by their centres into equal slices along one axis. The first and last are not empty. */
export class Bins {
  /** How many slices there are: at least 2. */
  size = 0;
  /** How many items each slice has. */
  readonly counts = new Int32Array(MAX_BINS);
  /** The box around each slice's items, which may stick out of the slice. */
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

/** The plain rule, by which models are sorted for the book's method. */
export function middleSplit({ size }: Bins): number {
  return Math.floor(size / 2);
}

/**
 * The surface-area heuristic: how many bins go into the first half, from 1 to `size` - 1, so that
 * the halves cost least. A half costs the area of the box around it, times its number of items.
 * @chapter 17
 */
export function sahSplit({ size, counts, boxes }: Bins): number {
  // Each half grows by a bin at a time, so two sweeps give the costs of all the cuts.
  let count = 0;
  half.clear(0);
  for (let cut = size - 1; cut > 0; cut--) {
    half.grow(0, boxes, cut);
    count += counts[cut];
    costs[cut] = count * half.surfaceArea(0);
  }

  let cheapest = 1;
  count = 0;
  half.clear(0);
  for (let cut = 1; cut < size; cut++) {
    half.grow(0, boxes, cut - 1);
    count += counts[cut - 1];
    costs[cut] += count * half.surfaceArea(0);
    if (costs[cut] < costs[cheapest]) cheapest = cut;
  }
  return cheapest;
}

// Room to work in. A large model asks for a cut half a million times.
const half = new Boxes(1);
const costs = new Float64Array(MAX_BINS);
