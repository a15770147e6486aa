import type { Canvas } from "../../src/image/canvas";
import { forEachPixelIn, type Edges } from "../../runtime/parallel/parts";
import type { Tiles } from "../pictures/tiles";
import type { TaskContext } from "./task";

type Colors = typeof import("../../src/image/color");
type Films = typeof import("../../src/paths/film");

const OPAQUE = 255;

/** The bytes that the project's own code would put in a picture file. Default: the whole canvas. */
export function cutTiles(
  load: TaskContext["load"],
  canvas: Canvas,
  edges: readonly Edges[] = [{ left: 0, top: 0, right: canvas.width, bottom: canvas.height }],
): Tiles {
  const { toByte } = load<Colors>("src/image/color");
  const { developPixel } = load<Films>("src/paths/film");
  const { width, height, film } = canvas;

  const areas = edges.map(({ left, top, right, bottom }) => (right - left) * (bottom - top));
  const bytes = new Uint8Array(4 * areas.reduce((sum, area) => sum + area, 0));
  let at = 0;
  for (const tile of edges) {
    forEachPixelIn(tile, (x, y) => {
      const light = canvas.pixelAt(x, y);
      const { red, green, blue } = film ? developPixel(light, film) : light;
      bytes[at++] = toByte(red);
      bytes[at++] = toByte(green);
      bytes[at++] = toByte(blue);
      bytes[at++] = OPAQUE;
    });
  }
  return { width, height, edges, bytes };
}
