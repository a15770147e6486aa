// Draws a picture with the project's own tracer, and encodes it with the project's code.
import type { Picture, TextPicture } from "../../chapters/common/picture";
import type { Canvas } from "../../src/image/canvas";
import { fitSize, type Size } from "../../src/image/size";
import { sizeRefusal } from "../pictures/size";
import { viewPainter, type View } from "../pictures/views";
import { loadPicture, type Source } from "./load-picture";
import type { Task, TaskContext } from "./task";

type Canvases = typeof import("../../src/image/canvas");
type ImageFiles = typeof import("../../src/formats/image-files");
type Parallel = typeof import("../../src/parallel/render-parallel");

export type Extension = ".png" | ".ppm" | ".txt";

export interface DrawOptions extends Partial<Size> {
  readonly threads?: number;
  readonly depth?: number;
  readonly view?: View;
  readonly p6?: boolean;
}

export interface DrawInput extends DrawOptions {
  readonly source: Source;
  readonly extensions: readonly Extension[];
}

/** The contents of a file for each extension, or why the request makes no sense. */
export type DrawOutput = { files: (string | Uint8Array)[] } | { refusal: string };

export type DrawEvent = { share: number } | { warning: string };

export const NEEDS_A_CAMERA = "That needs a picture with a camera: chapter 7 or later.";

const REPORT_EVERY_MS = 100;

export const task: Task<DrawInput, DrawOutput, DrawEvent> = {
  file: __filename,
  async run(input, context) {
    const picture = loadPicture(input.source, context, (warning) => context.emit({ warning }));
    if (input.view && picture.kind !== "scene") return { refusal: NEEDS_A_CAMERA };
    if (picture.kind === "text") return { files: [picture.write()] };

    const size = fitSize(picture, input);
    const refusal = sizeRefusal(size);
    if (refusal) return { refusal };

    const canvas = await draw(picture, size, input, context);
    const { encodeImage } = context.load<ImageFiles>("src/formats/image-files");
    return { files: input.extensions.map((extension) => encodeImage(canvas, extension, input)) };
  },
};

async function draw(
  picture: Exclude<Picture, TextPicture>,
  { width, height }: Size,
  { threads, depth, view }: DrawOptions,
  { load, emit }: TaskContext<DrawEvent>,
): Promise<Canvas> {
  let reportedAt = performance.now();
  const onProgress = (drawn: number, total: number): void => {
    if (drawn < total && performance.now() < reportedAt + REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    emit({ share: drawn / total });
  };

  if (picture.kind === "scene" && !view) {
    const { camera, world } = picture.build(width, height);
    const { renderParallel } = load<Parallel>("src/parallel/render-parallel");
    const onWarning = (warning: string): void => emit({ warning });
    return renderParallel(camera, world, { threads, depth, onProgress, onWarning });
  }

  const canvas = new (load<Canvases>("src/image/canvas").Canvas)(width, height);
  if (picture.kind === "drawing") {
    picture.draw(canvas);
  } else {
    const paint =
      picture.kind === "painting"
        ? picture.painter(width, height)
        : viewPainter(view ?? "normals", picture.build(width, height), load);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) canvas.writePixel(x, y, paint(x, y));
      onProgress(y + 1, height);
    }
  }
  return canvas;
}
