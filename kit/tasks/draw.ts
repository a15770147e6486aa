// Draws a picture with the project's own tracer, and encodes it with the project's code.
import { statSync } from "node:fs";
import type { Picture, TextPicture } from "../../chapters/common/picture";
import type { Job } from "../../runtime/parallel/plan";
import { Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import { FormatError } from "../../runtime/support/format-error";
import { fitSize, type Size } from "../../runtime/support/size";
import type { Checkpointing } from "../parts/checkpoint";
import type { Origin } from "../parts/traits";
import { sizeRefusal } from "../pictures/size";
import { Stopwatch, TRACING, type Stats } from "../pictures/stats";
import { viewPainter, type View } from "../pictures/views";
import { allowRebuilding } from "../user-code/rebuild";
import type { Compiled } from "../user-code/user-modules";
import { canvasRefusal } from "./canvas-refusal";
import { creditFor } from "./credit";
import { cutTiles } from "./cut-tiles";
import { loadPicture, type Source } from "./load-picture";
import type { TracingFlags } from "./render-options";
import { sceneJobOf } from "./scene-job";
import type { Task, TaskContext } from "./task";
import { progressTeller, trace, type DrawEvent, type Files, type TraceOptions } from "./trace";

type Canvases = typeof import("../../src/image/canvas");
type ImageFiles = typeof import("../../runtime/formats/image-files");
type Options = typeof import("../../runtime/rendering/options");
type Threads = typeof import("../../runtime/parallel/threads");
type Tiles = typeof import("../../runtime/parallel/tiles");
type Tuning = typeof import("../../runtime/parallel/tuning");

export type Extension = ".png" | ".ppm" | ".exr" | ".txt" | ".part";

export interface DrawOptions extends Partial<Size>, TracingFlags, TraceOptions {
  readonly view?: View;
  readonly p6?: boolean;
  readonly bruteForce?: boolean;
  /** Ends with a message that says what the project's own code did, and what given code did. */
  readonly isCredited?: boolean;
  /** Lets a finished canvas keep its own size. */
  readonly isSizeOptional?: boolean;
  /** With `time`: the checkpoint file to carry on from. */
  readonly resumeFrom?: string;
}

export interface DrawInput extends DrawOptions {
  readonly source: Source;
  readonly extensions: readonly Extension[];
  /** For a part, or for checkpoints. */
  readonly origin?: Origin;
}

/** The contents of a file for each extension, a project file's text, or why the request makes no sense. */
type DrawOutput = { files: Files; stats?: Stats } | { text: string } | { refusal: string };

export const NEEDS_A_CAMERA = "That needs a picture with a camera, as most have from chapter 7 on.";

export const task: Task<DrawInput, DrawOutput, DrawEvent> = {
  file: __filename,
  async run(input, context) {
    context.load<Tuning>("runtime/parallel/tuning").tuneEngine();
    const [stopwatch, work] = [new Stopwatch(), new Work()];
    if ("file" in input.source && !input.view && !isLarge(input.source.file)) {
      const { startWorkersAhead } = context.load<Threads>("runtime/parallel/threads");
      startWorkersAhead(input.threads);
    }

    const onWarning = (warning: string): void => context.emit({ warning });
    const credit = (job?: Job): void => {
      const message = input.isCredited && creditFor(job, context);
      if (message) onWarning(message);
    };
    const compiled: Compiled = new Map();
    const picture = await loadPicture(input.source, context, { ...input, onWarning, compiled });
    if ("file" in input.source && picture.kind === "text") {
      const refusal = canvasRefusal(input, "text");
      return refusal ? { refusal } : { text: picture.write() };
    }
    if (picture.kind !== "text" && input.extensions.includes(".txt")) {
      return { refusal: "Only a project file that gives text can be saved as .txt." };
    }
    if (picture.kind === "canvas") {
      const refusal = canvasRefusal(input);
      if (refusal) return { refusal };
      stopwatch.finished("Running the file");
      credit();
      return finish(picture.canvas, encoderFor(input, context), stopwatch, work);
    }

    const needsCamera =
      input.view ?? input.integrator ?? input.part ?? input.time ?? input.layers ?? input.denoise;
    if (needsCamera && picture.kind !== "scene") return { refusal: NEEDS_A_CAMERA };
    if (picture.kind === "text") return { files: [picture.write()] };

    const size = fitSize(picture, input);
    const refusal = sizeRefusal(size);
    if (refusal) return { refusal };

    let encode = encoderFor(input, context);
    let canvas: Canvas;
    if (picture.kind === "scene" && !input.view) {
      const job = sceneJobOf(picture, input, context.load);
      const { layersRefusal } = context.load<Options>("runtime/rendering/options");
      const refusal = layersRefusal(job.camera, job.options);
      if (refusal) return { refusal };

      allowRebuilding(job, input, compiled, context);
      let checkpointing: Checkpointing | undefined;
      if (input.part && input.origin) {
        const { partEncoderFor } = await import("../parts/make-part.js");
        encode = partEncoderFor(job, input.part, input.origin);
      } else if (input.origin) {
        const { checkpointingFor } = await import("../parts/checkpoint.js");
        try {
          checkpointing = checkpointingFor(job, input.origin, input.resumeFrom, context.load);
        } catch (error) {
          if (error instanceof FormatError) return { refusal: error.message };
          throw error;
        }
      }
      stopwatch.finished("Reading the scene");

      // Whatever is built on demand is built for the first ray.
      context.load<Tiles>("runtime/parallel/tiles").prepareJob(job);
      stopwatch.finished("Building BVHs");
      canvas = await trace(job, input, context, work, encode, checkpointing);
      credit({ ...job, isInPasses: input.time !== undefined });
    } else {
      canvas = paint(picture, size, input, context);
    }
    stopwatch.finished(TRACING);
    return finish(canvas, encode, stopwatch, work);
  },
};

function finish(
  canvas: Canvas,
  encode: (canvas: Canvas) => Files,
  stopwatch: Stopwatch,
  work: Work,
): DrawOutput {
  const files = encode(canvas);
  stopwatch.finished("Encoding");

  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  const pixels = canvas.width * canvas.height;
  return { files, stats: { pixels, work, seconds: stopwatch.seconds, megabytes } };
}

/** Encodes a canvas with the project's own code. */
export function encoderFor(
  { extensions, p6 }: Pick<DrawInput, "extensions" | "p6">,
  { load }: Pick<TaskContext, "load">,
): (canvas: Canvas) => Files {
  return (canvas) => {
    const { encodeImage } = load<ImageFiles>("runtime/formats/image-files");
    return extensions.map((extension) => encodeImage(canvas, extension, { p6 }));
  };
}

function paint(
  picture: Exclude<Picture, TextPicture>,
  { width, height }: Size,
  { view = "normals", isLive }: DrawOptions,
  { load, emit }: TaskContext<DrawEvent>,
): Canvas {
  const canvas = new (load<Canvases>("src/image/canvas").Canvas)(width, height);
  if (picture.kind === "drawing") {
    picture.draw(canvas);
    if (isLive) emit({ tiles: cutTiles(load, canvas) });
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
    const row = { left: 0, top: y, right: width, bottom: y + 1 };
    if (isLive) emit({ tiles: cutTiles(load, canvas, [row]) });
  }
  return canvas;
}

/** Beside reading such a file, a worker starts in no time, and a small picture may not need it. */
function isLarge(file: string): boolean {
  try {
    return statSync(file).size > 2_000_000;
  } catch {
    return false; // Loading it will say what is wrong.
  }
}
