import { readFileSync } from "node:fs";
import { extname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { Canvas } from "../image/canvas";
import type { Group } from "../shapes/group";
import { FormatError, readingAt } from "./format-error";
import { objToGroup, parseObjFile } from "./obj";
import { canvasFromPng, canvasToPng, isPng } from "./png";
import { canvasToPpm } from "./ppm";
import { canvasFromPpm } from "./ppm-reader";
import { decodeText } from "./text";

export const IMAGE_EXTENSIONS = [".png", ".ppm"];

/** Writes a PNG or PPM file, by the extension. The file appears whole or not at all. */
export async function saveImage(canvas: Canvas, file: string): Promise<void> {
  const extension = extname(file).toLowerCase();
  if (!IMAGE_EXTENSIONS.includes(extension)) {
    throw new FormatError(`the name must end in ${IMAGE_EXTENSIONS.join(" or ")}`, { file });
  }
  const data = extension === ".png" ? Buffer.from(canvasToPng(canvas)) : canvasToPpm(canvas);
  await writeFileAtomic(file, data);
}

/** Reads a PNG or PPM file, whatever its name. */
export function loadImage(file: string): Canvas {
  const bytes = readFileSync(file);
  return readingAt({ file }, () => (isPng(bytes) ? canvasFromPng(bytes) : canvasFromPpm(bytes)));
}

/** Reads a Wavefront OBJ file as one group of triangles. */
export function loadObj(file: string): Group {
  const text = decodeText(readFileSync(file));
  const model = readingAt({ file }, () => objToGroup(parseObjFile(text)));
  if (model.children.length === 0) throw new FormatError("the model has no faces", { file });
  return model;
}
