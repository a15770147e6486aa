import { fitSize } from "../../runtime/support/size";
import type { Pixel } from "../../runtime/parallel/render-error";
import { WATCHED_ON_PATHS, watchPaths } from "../diagnosis/path-story";
import type { RayNode } from "../diagnosis/ray-node";
import { watchRays, WATCHED } from "../diagnosis/ray-tree";
import { allowSwapping, slotOf } from "../diagnosis/slots";
import { cameraAt } from "../flight/posed-camera";
import type { Pose } from "../flight/pose";
import { sizeRefusal } from "../pictures/size";
import { needsAScene } from "./canvas-refusal";
import { NEEDS_A_CAMERA, type DrawOptions } from "./draw";
import { loadPicture, type Source } from "./load-picture";
import { sceneJobOf } from "./scene-job";
import type { Task } from "./task";

type Pictures = typeof import("../../runtime/rendering/render");
type Rendering = typeof import("../../runtime/rendering/pixel");
type Show = typeof import("../../step_definitions/notation/show");

export interface PixelOptions extends DrawOptions {
  /** Default: where the scene has its camera. */
  readonly pose?: Pose;
}

interface PixelInput extends PixelOptions {
  readonly source: Source;
  readonly pixel: Pixel;
  /** The file in src/ of each function to watch. */
  readonly files: Record<string, string | undefined>;
}

export const task: Task<PixelInput, { tree?: RayNode } | { refusal: string }, string> = {
  file: __filename,
  async run(input, context) {
    allowSwapping(context.code);
    const picture = await loadPicture(input.source, context, { ...input, onWarning: context.emit });
    if (picture.kind === "canvas") return { refusal: needsAScene("--pixel") };
    if (picture.kind !== "scene") return { refusal: NEEDS_A_CAMERA };

    const { x, y } = input.pixel;
    const size = fitSize(picture, input);
    const isOutside = x >= size.width || y >= size.height;
    const outside = `There is no pixel ${x},${y} in a picture of ${size.width} × ${size.height}.`;
    const refusal = sizeRefusal(size) ?? (isOutside ? outside : undefined);
    if (refusal) return { refusal };

    const slots = [...WATCHED, ...WATCHED_ON_PATHS].map((name) => {
      const file = input.files[name];
      return [name, file && slotOf(context.code, file, name)];
    });
    const { camera: own, world, options } = sceneJobOf(picture, input, context.load);
    const camera = input.pose ? cameraAt(input.pose, size, own, context.load) : own;
    context.load<Pictures>("runtime/rendering/render").beginPicture(camera, world, options);
    const { pixelColor } = context.load<Rendering>("runtime/rendering/pixel");
    const { show } = context.load<Show>("step_definitions/notation/show");
    const trace = (): unknown => pixelColor(camera, world, x, y, options);
    const watch =
      (options.integrator ?? camera.integrator).name === "whitted" ? watchRays : watchPaths;
    return { tree: watch(Object.fromEntries(slots), show, trace) };
  },
};
