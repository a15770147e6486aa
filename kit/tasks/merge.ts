// Puts parts together, and finishes the picture with the project's code as a single run would.
import { readPixelFile } from "../parts/part-file";
import { encoderFor, type DrawInput } from "./draw";
import type { Task } from "./task";
import type { Files } from "./trace";

type Denoised = typeof import("../../runtime/rendering/denoised");
type Layers = typeof import("../../runtime/rendering/layers");

interface MergeInput extends Pick<DrawInput, "extensions" | "p6" | "denoise" | "layers"> {
  /** Each part of one picture, once. */
  readonly files: readonly string[];
}

export const task: Task<MergeInput, Files> = {
  file: __filename,
  run(input, context) {
    const { header, hasLayers } = readPixelFile("part", input.files[0]);
    const canvas = context.load<Layers>("runtime/rendering/layers").blankCanvas(header, hasLayers);
    canvas.film = header.film;
    for (const file of input.files) readPixelFile("part", file).pasteInto(canvas);

    const { finished } = context.load<Denoised>("runtime/rendering/denoised");
    const panels = (header.panels ?? []).map((panel) => ({
      ...panel,
      denoise: input.denoise ?? panel.denoise,
    }));
    return encoderFor(input, context)(finished(canvas, panels, input.layers));
  },
};
