import { Canvas } from "../../src/image/canvas";
import type { Camera } from "../../src/scene/camera";
import { filmFor, type RenderOptions } from "../../src/scene/render";
import type { World } from "../../src/scene/world";
import { runJob, type CrewOptions } from "./thread-pool";
import { checkPart, forEachPixelOf, type Edges, type Part } from "./parts";
import { stepOf } from "./plan";
import { pasteTurn } from "./tiles";

export interface ParallelOptions extends RenderOptions, CrewOptions {
  /** Hears how many of the pixels are drawn, each time that more are. */
  onProgress?: (drawn: number, total: number) => void;
  /** Hears which tiles of the unfinished canvas have just been drawn. */
  onTiles?: (tiles: Edges[], canvas: Canvas) => void;
  /** Draws only this share of the pixels, and leaves the rest black. */
  part?: Part;
}

/** The same picture as `render` gives, pixel for pixel, drawn on all cores. */
export async function renderParallel(
  camera: Camera,
  world: World,
  parallelOptions: ParallelOptions = {},
): Promise<Canvas> {
  const { threads, onWork, onWarning, signal, ...rest } = parallelOptions;
  const { onProgress, onTiles, part, ...options } = rest;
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
