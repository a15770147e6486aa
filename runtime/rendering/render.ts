import { countingWork, type Work } from "../../src/bvh/work";
import type { Canvas } from "../../src/image/canvas";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { World } from "../../src/scene/world";
import { honourOverrides } from "../deprecated/overrides";
import { fullCameraOf, type Camera } from "./camera";
import { ContactSheet } from "./contact-sheet";
import { finished, panelsOf } from "./denoised";
import { checkLayers, checkRenderOptions, filmFor, type RenderOptions } from "./options";
import { drawTile } from "./tile";

export interface ReportOptions {
  /** Called with how many rays and tests each batch of pixels took. */
  onWork?: (work: Work) => void;
  /** Told of dropped samples, and of a fallback to one thread. Default: `console.warn`. */
  onWarning?: (message: string) => void;
}

/** The camera's picture of the world, drawn on this thread. */
export function render(
  anyCamera: PinholeCamera,
  world: World,
  { onWork, onWarning = console.warn, ...options }: RenderOptions & ReportOptions = {},
): Canvas {
  const camera = fullCameraOf(anyCamera);
  beginPicture(camera, world, options);

  const edges = { left: 0, top: 0, right: camera.hsize, bottom: camera.vsize };
  const [canvas, work] = countingWork(() => drawTile(camera, world, edges, options));
  canvas.film = filmFor(camera, options);
  onWork?.(work);
  if (work.warning) onWarning(work.warning);
  return finished(canvas, panelsOf(camera, options), options.layers);
}

/** Checks the options, and drops whatever was cached of a world that may since have been edited. */
export function beginPicture(camera: Camera, world: World, options: RenderOptions): void {
  checkRenderOptions(options);
  checkLayers(camera, options);
  world.revision++;
  honourOverrides(world);
  for (const each of camera instanceof ContactSheet ? camera.cameras : [camera]) {
    (options.integrator ?? each.integrator).forget?.(world);
  }
}
