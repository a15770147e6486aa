import { canvasToPlainPpm } from "../../runtime/formats/plain-ppm";
import { bitmapFromPpm } from "../../runtime/formats/ppm-reader";
import { Canvas } from "../../src/image/canvas";
import { color, toByte } from "../../src/image/color";
import { CANVAS, COLOR, NUMBER as N, STRING } from "../notation/kinds";
import { takes, type Functions } from "../notation/signatures";

export const IMAGE_FUNCTIONS: Functions = {
  color: takes([N, N, N], color),
  to_byte: takes([N], toByte),
  canvas: takes([N, N], (width, height) => new Canvas(width, height)),
  write_pixel: takes([CANVAS, N, N, COLOR], (canvas, x, y, c) => canvas.writePixel(x, y, c)),
  pixel_at: takes([CANVAS, N, N], (canvas, x, y) => canvas.pixelAt(x, y)),
  canvas_to_ppm: takes([CANVAS], canvasToPlainPpm),
  canvas_from_ppm: takes([STRING], (text) => bitmapFromPpm(text).toCanvas()),
};
