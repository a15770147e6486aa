// Draws a picture with the project's own tracer, and encodes it with the project's code.
import type { Picture, TextPicture } from "../../chapters/common/picture";
import { Work } from "../../src/hierarchy/work";
import type { Canvas } from "../../src/image/canvas";
import { fitSize, type Size } from "../../src/image/size";
import type { RenderOptions } from "../../src/rendering/render";
import type { Scene } from "../../src/scenes/scene";
import { sizeRefusal } from "../pictures/size";
import { Stopwatch, TRACING, type Stats } from "../pictures/stats";
import { viewPainter, type View } from "../pictures/views";
import { loadPicture, type Source } from "./load-picture";
import type { Task, TaskContext } from "./task";

type Canvases = typeof import("../../src/image/canvas");
type ImageFiles = typeof import("../../src/formats/image-files");
type Threads = typeof import("../../src/parallel/threads");
type Tiles = typeof import("../../src/parallel/tiles");
type Parallel = typeof import("../../src/parallel/render-parallel");

export type Extension = ".png" | ".ppm" | ".txt";

export interface DrawOptions extends Partial<Size>, RenderOptions {
  readonly threads?: number;
  readonly view?: View;
  readonly p6?: boolean;
  readonly bruteForce?: boolean;
}

export interface DrawInput extends DrawOptions {
  readonly source: Source;
  readonly extensions: readonly Extension[];
}

/** The contents of a file for each extension, or why the request makes no sense. */
export type DrawOutput = { files: (string | Uint8Array)[]; stats?: Stats } | { refusal: string };

export type DrawEvent = { share: number } | { warning: string };

export const NEEDS_A_CAMERA = "That needs a picture with a camera: chapter 7 or later.";

const REPORT_EVERY_MS = 100;

export const task: Task<DrawInput, DrawOutput, DrawEvent> = {
  file: __filename,
  async run(input, context) {
    const [stopwatch, work] = [new Stopwatch(), new Work()];
    if ("file" in input.source && !input.view) {
      const { startWorkersAhead } = context.load<Threads>("src/parallel/threads");
      startWorkersAhead(input.threads);
    }

    const picture = loadPicture(input.source, context, (warning) => context.emit({ warning }));
    if (input.view && picture.kind !== "scene") return { refusal: NEEDS_A_CAMERA };
    if (picture.kind === "text") return { files: [picture.write()] };

    const size = fitSize(picture, input);
    const refusal = sizeRefusal(size);
    if (refusal) return { refusal };

    const canvas =
      picture.kind === "scene" && !input.view
        ? await trace(picture.build(size.width, size.height), input, context, stopwatch, work)
        : paint(picture, size, input, context);
    stopwatch.finished(TRACING);

    const { encodeImage } = context.load<ImageFiles>("src/formats/image-files");
    const files = input.extensions.map((extension) => encodeImage(canvas, extension, input));
    stopwatch.finished("Encoding");

    const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
    const pixels = size.width * size.height;
    return { files, stats: { pixels, work, seconds: stopwatch.seconds, megabytes } };
  },
};

function trace(
  { camera, world }: Scene,
  { threads, depth, samples, seed, bruteForce = false }: DrawOptions,
  { load, emit }: TaskContext<DrawEvent>,
  stopwatch: Stopwatch,
  work: Work,
): Promise<Canvas> {
  const { renderParallel } = load<Parallel>("src/parallel/render-parallel");
  world.bruteForce ||= bruteForce;
  stopwatch.finished("Reading the scene");

  // Whatever is built on demand is built for the first ray.
  load<Tiles>("src/parallel/tiles").tryPixel(
    { camera, world, options: { depth, samples: 1 } },
    0,
    0,
  );
  stopwatch.finished("Building hierarchies");

  return renderParallel(camera, world, {
    threads,
    depth,
    samples,
    seed,
    onProgress: progressTeller(emit),
    onWork: (more) => work.add(more),
    onWarning: (warning) => emit({ warning }),
  });
}

function paint(
  picture: Exclude<Picture, TextPicture>,
  { width, height }: Size,
  { view = "normals" }: DrawOptions,
  { load, emit }: TaskContext<DrawEvent>,
): Canvas {
  const canvas = new (load<Canvases>("src/image/canvas").Canvas)(width, height);
  if (picture.kind === "drawing") {
    picture.draw(canvas);
    return canvas;
  }

  const tellProgress = progressTeller(emit);
  const colorOf =
    picture.kind === "painting"
      ? picture.painter(width, height)
      : viewPainter(view, picture.build(width, height), load);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) canvas.writePixel(x, y, colorOf(x, y));
    tellProgress(y + 1, height);
  }
  return canvas;
}

function progressTeller(emit: (event: DrawEvent) => void): (done: number, total: number) => void {
  let toldAt = performance.now();
  return (done, total) => {
    if (done < total && performance.now() < toldAt + REPORT_EVERY_MS) return;
    toldAt = performance.now();
    emit({ share: done / total });
  };
}
