// Sets a picture up so that its pixels can be traced one at a time.
import type { Pixel } from "../../runtime/parallel/render-error";
import type { Scene } from "../../runtime/scenes/scene";
import { fitSize, type Size } from "../../runtime/support/size";
import type { Color } from "../../src/image/color";
import type { Ray } from "../../src/shapes/ray";
import type { WatchedFiles } from "../diagnosis/record-rays";
import type { Pose } from "../flight/pose";
import { cameraAt } from "../flight/posed-camera";
import { sizeRefusal } from "../pictures/size";
import { needsAScene } from "./canvas-refusal";
import { NEEDS_A_CAMERA, type DrawOptions } from "./draw";
import { loadPicture, type LoadOptions, type Source } from "./load-picture";
import { sceneJobOf } from "./scene-job";
import type { TaskContext } from "./task";

type Films = typeof import("../../src/paths/film");
type Options = typeof import("../../runtime/rendering/options");
type Pictures = typeof import("../../runtime/rendering/render");
type Rendering = typeof import("../../runtime/rendering/pixel");
type Sheets = typeof import("../../runtime/rendering/contact-sheet");

export interface PixelOptions extends DrawOptions {
  /** Default: where the scene has its camera. */
  readonly pose?: Pose;
}

export interface PixelInput extends PixelOptions {
  readonly source: Source;
  readonly pixel: Pixel;
  readonly files: WatchedFiles;
}

export interface Stage {
  readonly size: Size;
  colorOf(pixel: Pixel): Color;
  /** The rest are missing if the picture's program casts its own rays. The camera is the scene's own. */
  readonly scene?: Scene;
  /** The ray through a pixel's centre. */
  rayOf?(pixel: Pixel): Ray | undefined;
  /** A colour as the picture shows it. */
  develop?(light: Color): Color;
}

export async function stageOf(
  input: PixelInput,
  context: Pick<TaskContext, "code" | "load">,
  loadOptions: LoadOptions,
): Promise<Stage | { refusal: string }> {
  const { load } = context;
  const picture = await loadPicture(input.source, context, { ...input, ...loadOptions });
  if (picture.kind === "canvas") return { refusal: needsAScene("--pixel") };
  if (picture.kind === "text" || picture.kind === "drawing") return { refusal: NEEDS_A_CAMERA };

  const { pixel } = input;
  const size = fitSize(picture, input);
  const isOutside = pixel.x >= size.width || pixel.y >= size.height;
  const outside = `There is no pixel ${pixel.x},${pixel.y} in a picture of ${size.width} × ${size.height}.`;
  const refusal = sizeRefusal(size) ?? (isOutside ? outside : undefined);
  if (refusal) return { refusal };

  if (picture.kind === "painting") {
    const paint = picture.painter(size.width, size.height);
    return { size, colorOf: ({ x, y }) => paint(x, y) };
  }

  const { camera: own, world, options } = sceneJobOf(picture, input, load);
  const camera = input.pose ? cameraAt(input.pose, size, own, load) : own;
  load<Pictures>("runtime/rendering/render").beginPicture(camera, world, options);
  const { pixelColor } = load<Rendering>("runtime/rendering/pixel");
  const { ContactSheet } = load<Sheets>("runtime/rendering/contact-sheet");
  const film = load<Options>("runtime/rendering/options").filmFor(camera, options);
  return {
    size,
    scene: { camera: own, world },
    colorOf: ({ x, y }) => pixelColor(camera, world, x, y, options),
    rayOf({ x, y }) {
      const panel = camera instanceof ContactSheet ? camera.panelAt(x, y) : { camera, x, y };
      return panel?.camera.rayForPixel(panel.x, panel.y);
    },
    develop: (light) => (film ? load<Films>("src/paths/film").developPixel(light, film) : light),
  };
}
