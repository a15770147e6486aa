import writeFileAtomic from "write-file-atomic";
import type { Canvas } from "../image/canvas";
import { canvasToBinaryPpm } from "./binary-ppm";
import { readBytes } from "./disk";
import { FormatError, readingAt } from "./format-error";
import { canvasToPng } from "./png";
import { canvasFromPng, isPng } from "./png-reader";
import { canvasToPpm } from "./ppm";
import { canvasFromPpm } from "./ppm-reader";

export interface SaveOptions {
  /** Makes a PPM file binary (P6), not plain (P3). Default: false. */
  p6?: boolean;
}

/** Writes a PNG or PPM file, by the extension. The file appears whole or not at all. */
export async function saveImage(
  canvas: Canvas,
  file: string,
  options: SaveOptions = {},
): Promise<void> {
  const data = encodeImage(canvas, file, options);
  await writeFileAtomic(file, typeof data === "string" ? data : Buffer.from(data));
}

/** The contents that a picture file of this name would have. */
export function encodeImage(
  canvas: Canvas,
  file: string,
  { p6 }: SaveOptions,
): string | Uint8Array {
  if (/\.png$/i.test(file)) return canvasToPng(canvas);
  if (/\.ppm$/i.test(file)) return p6 ? canvasToBinaryPpm(canvas) : canvasToPpm(canvas);
  throw new FormatError("the format is not known", "End the name in .png or .ppm.", { file });
}

/** Reads a PNG or PPM file, whatever its name. */
export function loadImage(file: string): Canvas {
  const bytes = readBytes(file);
  return readingAt({ file }, () => (isPng(bytes) ? canvasFromPng(bytes) : canvasFromPpm(bytes)));
}
