import type { Canvas } from "../../src/image/canvas";
import { canvasToPpm } from "../../src/image/ppm";
import { developed } from "../../src/paths/film";

/** The canvas as a plain PPM file, with its film applied. */
export function canvasToPlainPpm(canvas: Canvas): string {
  return canvasToPpm(developed(canvas));
}
