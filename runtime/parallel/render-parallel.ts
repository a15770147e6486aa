import type { Canvas } from "../../src/image/canvas";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { fullCameraOf } from "../rendering/camera";
import { finished, panelsOf } from "../rendering/denoised";
import { blankCanvas } from "../rendering/layers";
import { checkLayers, filmFor, needsLayers, type RenderOptions } from "../rendering/options";
import { checkPart, pixelCountOf, type Edges, type Part } from "./parts";
import { sizeOf, stepOf } from "./plan";
import { runJob, type ThreadOptions } from "./thread-pool";
import { pasteTurn } from "./tiles";

export interface ParallelOptions extends RenderOptions, ThreadOptions {
  /** Hears how many of the pixels are drawn, each time that more are. */
  onProgress?: (drawn: number, total: number) => void;
  /** Hears which tiles of the unfinished canvas have just been drawn, or denoised. */
  onTiles?: (tiles: Edges[], canvas: Canvas) => void;
  /** Draws only this share of the pixels, and leaves the rest black. It is not denoised. */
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
  checkLayers(camera, options);
  const canvas = blankCanvas(sizeOf(camera), needsLayers(camera, options));
  canvas.film = filmFor(camera, options);

  if (part) checkPart(part);
  const total = part ? pixelCountOf(part, canvas) : canvas.width * canvas.height;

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
  if (part || !canvas.layers) return canvas;

  const picture = finished(canvas, panelsOf(camera, options), options.layers);
  onTiles?.([{ left: 0, top: 0, right: canvas.width, bottom: canvas.height }], picture);
  return picture;
}
