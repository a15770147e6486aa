import type { Canvas } from "../../src/image/canvas";

export const COLOR_SPACES = ["srgb", "linear"] as const;
export type ColorSpace = (typeof COLOR_SPACES)[number];

/** The canvases that were read from 8- or 16-bit files. Their numbers alone do not show it. */
export const srgbCanvases = new WeakSet<Canvas>();

/** The inverse of `toSrgb`. */
export function fromSrgb(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}

const decodingTables = new Map<number, Float64Array>();

/** The linear value of each sample from 0 to `maximum`. */
export function decodingTable(maximum: number): Float64Array {
  const table =
    decodingTables.get(maximum) ??
    Float64Array.from({ length: maximum + 1 }, (_, sample) => fromSrgb(sample / maximum));
  decodingTables.set(maximum, table);
  return table;
}

/** The sample, from 0 to `maximum`, whose entry in the `decodingTable` is nearest to `linear`. */
export function nearestSample(table: Float64Array, linear: number): number {
  let low = 0;
  let high = table.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] <= linear) low = middle;
    else high = middle;
  }
  return linear - table[low] <= table[high] - linear ? low : high;
}
