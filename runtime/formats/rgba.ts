import { Bitmap } from "../../src/textures/bitmap";
import { sharedArray } from "../support/shared-arrays";

/** The image with four integers a pixel in `rgba`. It has an alpha channel only if it needs one. */
export function bitmapFromRgba(
  width: number,
  height: number,
  rgba: ArrayLike<number>,
  maximum: number,
): Bitmap {
  const { channels } = Bitmap.blank(width, height, maximum);
  let isOpaque = true;
  for (let from = 0, to = 0; to < channels.length; from += 4) {
    channels[to++] = rgba[from];
    channels[to++] = rgba[from + 1];
    channels[to++] = rgba[from + 2];
    isOpaque &&= rgba[from + 3] === maximum;
  }
  if (isOpaque) return new Bitmap(width, height, channels, maximum);

  const count = width * height;
  const alpha = maximum > 255 ? sharedArray(Uint16Array, count) : sharedArray(Uint8Array, count);
  for (let pixel = 0; pixel < count; pixel++) alpha[pixel] = rgba[4 * pixel + 3];
  return new Bitmap(width, height, channels, maximum, alpha);
}
