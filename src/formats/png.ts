import { PNG } from "pngjs";
import type { Canvas } from "../image/canvas";
import { writeBytes } from "./binary-ppm";

const RGB = 2;
const PAETH_FILTER = 4;

/** The canvas as a PNG file, with the very bytes that its PPM file has. */
export function canvasToPng(canvas: Canvas): Uint8Array {
  const png = new PNG({ width: canvas.width, height: canvas.height });
  writeBytes(canvas, png.data);
  return PNG.sync.write(png, {
    colorType: RGB,
    inputColorType: RGB,
    inputHasAlpha: false,
    filterType: PAETH_FILTER,
    deflateLevel: 6,
    deflateStrategy: 0,
  });
}
