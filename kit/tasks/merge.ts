// Puts parts together, and encodes the picture with the project's code as a single run would.
import { forEachPixelOf } from "../../runtime/parallel/parts";
import { readPart } from "../parts/part-file";
import { encoderFor, type DrawInput } from "./draw";
import type { Task } from "./task";
import type { Files } from "./trace";

type Canvases = typeof import("../../src/image/canvas");
type Colors = typeof import("../../src/image/color");

interface MergeInput extends Pick<DrawInput, "extensions" | "p6"> {
  /** Each part of one picture, once. */
  readonly files: readonly string[];
}

export const task: Task<MergeInput, Files> = {
  file: __filename,
  run(input, context) {
    const { color } = context.load<Colors>("src/image/color");
    const { width, height, film } = readPart(input.files[0]).header;
    const canvas = new (context.load<Canvases>("src/image/canvas").Canvas)(width, height);
    canvas.film = film;

    for (const file of input.files) {
      const part = readPart(file);
      const pixels = part.pixels();
      let read = 0;
      const next = (): number => pixels.readDoubleLE(8 * read++);
      forEachPixelOf(part.header.part, part.header, (x, y) => {
        canvas.writePixel(x, y, color(next(), next(), next()));
      });
    }
    return encoderFor(input, context)(canvas);
  },
};
