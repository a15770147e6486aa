import { Canvas } from "../../src/image/canvas";
import { color, toByte, type Color } from "../../src/image/color";
import { toSrgb } from "../../src/paths/film";
import type { Pixel } from "../../runtime/parallel/render-error";
import { CHANNEL_TOLERANCE } from "./tolerance";

export { CHANNEL_TOLERANCE };

/** Two pictures match when at most this share of their pixels differ. */
export const PIXEL_TOLERANCE = 0.001;

export interface Difference {
  readonly pixels: readonly Pixel[];
  readonly total: number;
  readonly isMatch: boolean;
}

function colorsDiffer(a: Color, b: Color): boolean {
  const gap = (x: number, y: number): number => Math.abs(toByte(x) - toByte(y)) / 255;
  return (
    Math.max(gap(a.red, b.red), gap(a.green, b.green), gap(a.blue, b.blue)) > CHANNEL_TOLERANCE
  );
}

/** For linear values. They are compared as sRGB, and above white in proportion to their size. */
export function radiancesDiffer(a: Color, b: Color): boolean {
  return (["red", "green", "blue"] as const).some((channel) => {
    const [x, y] = [toSrgb(Math.max(a[channel], 0)), toSrgb(Math.max(b[channel], 0))];
    return Math.abs(x - y) > CHANNEL_TOLERANCE * Math.max(1, x, y);
  });
}

/** The pictures have the same size. */
export function differenceOf(a: Canvas, b: Canvas, differ = colorsDiffer): Difference {
  const pixels: Pixel[] = [];
  for (let y = 0; y < a.height; y++) {
    for (let x = 0; x < a.width; x++) {
      if (differ(a.pixelAt(x, y), b.pixelAt(x, y))) pixels.push({ x, y });
    }
  }
  const total = a.width * a.height;
  return { pixels, total, isMatch: pixels.length <= total * PIXEL_TOLERANCE };
}

export function describeDifference({ pixels, total }: Difference): string {
  const percent = Number(((100 * pixels.length) / total).toPrecision(3));
  return `${percent}% of the pixels differ (${pixels.length} of ${total})`;
}

/** The differing pixels in red, over a dim grey copy of `backdrop`. */
export function differenceImage(backdrop: Canvas, { pixels }: Difference): Canvas {
  const image = new Canvas(backdrop.width, backdrop.height);
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const { red, green, blue } = backdrop.pixelAt(x, y);
      const grey = 0.4 * Math.min(0.3 * red + 0.6 * green + 0.1 * blue, 1);
      image.writePixel(x, y, color(grey, grey, grey));
    }
  }
  for (const { x, y } of pixels) image.writePixel(x, y, color(1, 0.1, 0.2));
  return image;
}
