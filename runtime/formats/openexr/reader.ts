// Reads OpenEXR, the format of Industrial Light & Magic and the Academy Software Foundation.
import { Bitmap } from "../../../src/textures/bitmap";
import { sharedArray } from "../../support/shared-arrays";
import { checkClaimedSize, readingPart } from "../claimed-size";
import type { Plane } from "./block";
import { chunksOf } from "./chunks";
import { colorChannelsOf, highestRanked } from "./color-channels";
import { HALF_VALUES, LARGEST_HALF } from "./half";
import { readParts, type Window } from "./header";

/** The linear values in the display window of a file's main layer, with its alpha channel. */
export function bitmapFromExr(bytes: Uint8Array): Bitmap {
  return readingPart("the header of this OpenEXR file", () => {
    const { part, rgb, alpha } = highestRanked(
      readParts(bytes).map((part) => ({ part, ...colorChannelsOf(part.channels) })),
    );
    const { dataWindow, displayWindow } = part;
    for (const { width, height } of [dataWindow, displayWindow]) checkClaimedSize(width, height);
    const chunks = chunksOf(bytes, part);

    // Where only the data window was moved, the display window may have nothing in it.
    const shown = overlap(dataWindow, displayWindow) ? displayWindow : dataWindow;
    const { width, height } = shown;
    const channels = sharedArray(Float32Array, 3 * width * height);
    const opacity = alpha < 0 ? undefined : sharedArray(Float32Array, width * height);
    for (const chunk of chunks) {
      const planes = chunk.decode();
      rgb.forEach((index, channel) => {
        if (index >= 0) copy(planes[index], chunk, channels.subarray(channel), shown, 3);
      });
      if (opacity) copy(planes[alpha], chunk, opacity, shown, 1);
    }

    if (!opacity?.some((value) => value < 1)) return new Bitmap(width, height, channels, 1);
    opacity.forEach((value, at) => (opacity[at] = Math.min(Math.max(value, 0), 1)));
    return new Bitmap(width, height, channels, 1, opacity);
  });
}

function overlap(a: Window, b: Window): boolean {
  const [right, down] = [b.left - a.left, b.top - a.top];
  return -b.width < right && right < a.width && -b.height < down && down < a.height;
}

/** Copies the samples that are in both windows. Those of `target` are `stride` apart. */
function copy(plane: Plane, from: Window, target: Float32Array, to: Window, stride: number): void {
  const isHalf = plane instanceof Uint16Array;
  const [right, down] = [from.left - to.left, from.top - to.top];
  const [columns, rows] = [
    Math.min(from.width, to.width - right),
    Math.min(from.height, to.height - down),
  ];
  for (let y = Math.max(0, -down); y < rows; y++) {
    for (let x = Math.max(0, -right); x < columns; x++) {
      const sample = plane[y * from.width + x];
      const at = stride * ((y + down) * to.width + x + right);
      target[at] = finite(isHalf ? HALF_VALUES[sample] : sample);
    }
  }
}

/** A sun too bright for a half is stored as infinity, which would spoil every sum that it joined. */
function finite(value: number): number {
  return Number.isFinite(value) ? value : Math.sign(value) * LARGEST_HALF || 0;
}
