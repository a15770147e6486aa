import type { Canvas } from "../../src/image/canvas";
import { developed } from "../../src/paths/film";
import type { Bitmap } from "../../src/textures/bitmap";
import { FormatError, readingAt } from "../support/format-error";
import { writeAtomically } from "./atomic-write";
import { canvasToBinaryPpm } from "./binary-ppm";
import { decodeBitmap } from "./decode-bitmap";
import { readBytes } from "./disk";
import { canvasToExr } from "./exr";
import { canvasToPlainPpm } from "./plain-ppm";
import { canvasToPng } from "./png";

export interface SaveOptions {
  /** Makes a PPM file binary (P6), not plain (P3). Default: false. */
  p6?: boolean;
}

/** Writes a PNG, PPM or OpenEXR file, by the extension. The write is atomic. */
export async function saveImage(
  canvas: Canvas,
  file: string,
  options: SaveOptions = {},
): Promise<void> {
  writeAtomically(file, encodeImage(canvas, file, options));
}

/** The contents that a picture file of this name would have. */
export function encodeImage(
  canvas: Canvas,
  file: string,
  { p6 }: SaveOptions,
): string | Uint8Array {
  if (/\.png$/i.test(file)) return canvasToPng(canvas);
  if (/\.ppm$/i.test(file))
    return p6 ? canvasToBinaryPpm(developed(canvas)) : canvasToPlainPpm(canvas);
  if (/\.exr$/i.test(file)) return canvasToExr(canvas);
  throw new FormatError("the format is not known", "End the name in .png, .ppm or .exr.", { file });
}

/** Reads a PNG, JPEG, PPM, TGA, Radiance or OpenEXR file, whatever its name. */
export function loadImage(file: string): Canvas {
  return loadBitmap(file).toCanvas();
}

/** The same as `loadImage`, in an eighth of the memory, for use as a texture. */
export function loadBitmap(file: string): Bitmap {
  const bytes = readBytes(file);
  return readingAt({ file }, () => decodeBitmap(bytes));
}
