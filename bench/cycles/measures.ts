// What the race measures of two pictures that differ only in their seed. Both are in levels of 255.
import { fromSrgb } from "../../runtime/support/srgb";
import { toSrgb } from "../../src/paths/film";
import type { Bitmap } from "../../src/textures/bitmap";

export type Pair = readonly [Bitmap, Bitmap];

const BLOCK = 16;

/** Half the mean squared difference. */
export function varianceOf([one, other]: Pair): number {
  let squares = 0;
  one.channels.forEach((level, at) => (squares += (level - other.channels[at]) ** 2));
  return squares / (2 * one.channels.length);
}

/** How far apart two programs' pictures are in each channel of each block, where noise averages out. */
export function blockDifferences(ours: Pair, theirs: Pair): number[] {
  const [one, other] = [blocksOf(ours), blocksOf(theirs)];
  return one.map((level, at) => Math.abs(level - other[at]));
}

/** The mean is of linear light: a noisier picture has a lower mean in sRGB. */
function blocksOf(pair: Pair): number[] {
  const { width, height } = pair[0];
  const columns = Math.ceil(width / BLOCK);
  const length = 3 * columns * Math.ceil(height / BLOCK);
  const blocks = Array.from({ length }, () => ({ sum: 0, count: 0 }));
  for (const { channels } of pair) {
    channels.forEach((level, at) => {
      const pixel = Math.floor(at / 3);
      const [column, row] = [pixel % width, pixel / width].map((each) => Math.floor(each / BLOCK));
      const block = blocks[3 * (row * columns + column) + (at % 3)];
      block.sum += fromSrgb(level / 255);
      block.count++;
    });
  }
  return blocks.map(({ sum, count }) => 255 * toSrgb(sum / count));
}
