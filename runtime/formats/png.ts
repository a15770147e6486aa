import { PNG } from "pngjs";
import type { Canvas } from "../../src/image/canvas";
import { developed } from "../../src/paths/film";
import { writeBytes } from "./binary-ppm";

const RGB = 2;

// Filters and more compression make the file about a quarter smaller, and take four times as long.
const NO_FILTER = 0;
const DEFLATE_LEVEL = 3;

/** The canvas as a PNG file, with the same pixel values as its PPM file. */
export function canvasToPng(canvas: Canvas): Uint8Array {
  const png = new PNG({ width: canvas.width, height: canvas.height });
  writeBytes(developed(canvas), png.data);
  return PNG.sync.write(png, {
    colorType: RGB,
    inputColorType: RGB,
    inputHasAlpha: false,
    filterType: NO_FILTER,
    deflateLevel: DEFLATE_LEVEL,
    deflateStrategy: 0,
  });
}
