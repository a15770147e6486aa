import { Canvas } from "../../src/image/canvas";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { fullCameraOf } from "../rendering/camera";
import { filmFor, type RenderOptions } from "../rendering/options";
import { checkPart, forEachPixelOf, type Edges, type Part } from "./parts";
import { stepOf } from "./plan";
import { runJob, type ThreadOptions } from "./thread-pool";
import { pasteTurn } from "./tiles";

export interface ParallelOptions extends RenderOptions, ThreadOptions {
  /** Hears how many of the pixels are drawn, each time that more are. */
  onProgress?: (drawn: number, total: number) => void;
  /** Hears which tiles of the unfinished canvas have just been drawn. */
  onTiles?: (tiles: Edges[], canvas: Canvas) => void;
  /** Draws only this share of the pixels, and leaves the rest black. */
  part?: Part;
}

/** The same picture as `render` gives, pixel for pixel, drawn on all cores. */
export async function renderParallel(
  anyCamera: PinholeCamera,
  world: World,
  parallelOptions: ParallelOptions = {},
): Promise<Canvas> {
  const { threads, onWork, onWarning, signal, ...rest } = parallelOptions;
  const { onProgress, onTiles, part, ...options } = rest;
  const camera = fullCameraOf(anyCamera);
  const canvas = new Canvas(camera.hsize, camera.vsize);
  canvas.film = filmFor(camera, options);

  let total = part ? 0 : canvas.width * canvas.height;
  if (part) {
    checkPart(part);
    forEachPixelOf(part, canvas, () => total++);
  }

  const job = { camera, world, options, part };
  let drawn = 0;
  await runJob(job, { threads, onWork, onWarning, signal }, (turn) => {
    drawn += pasteTurn(canvas, job, turn);
    onProgress?.(drawn, total);
    onTiles?.(
      turn.steps.map((step) => stepOf(job, step).edges),
      canvas,
    );
    return "more";
  });
  return canvas;
}
