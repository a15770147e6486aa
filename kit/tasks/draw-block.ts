import { forEachPixelIn, type Edges } from "../../runtime/parallel/parts";
import { coursePicture, type CourseSource } from "./load-picture";
import type { Task } from "./task";

type Canvases = typeof import("../../src/image/canvas");
type Denoise = typeof import("../../src/paths/denoise");
type Denoised = typeof import("../../runtime/rendering/denoised");
type ImageFiles = typeof import("../../runtime/formats/image-files");
type Options = typeof import("../../runtime/rendering/options");
type Renders = typeof import("../../runtime/rendering/render");
type Tiles = typeof import("../../runtime/rendering/tile");
type Tuning = typeof import("../../runtime/parallel/tuning");

/**
 * A denoised picture's PNG file, black but for one block, whose pixels are the very same as when it
 * is drawn whole: a quick check, for the kit's tests. The block is `FILTER_REACH` from every edge.
 */
export const task: Task<{ source: CourseSource; block: Edges }, string | Uint8Array> = {
  file: __filename,
  run({ source, block }, { load }) {
    load<Tuning>("runtime/parallel/tuning").tuneEngine();
    const picture = coursePicture(source, load);
    if (picture.kind !== "scene") throw new Error("Only a scene is denoised");
    const { camera, world } = picture.build(picture.width, picture.height);

    const reach = load<Denoise>("src/paths/denoise").FILTER_REACH;
    const [left, top] = [block.left - reach, block.top - reach];
    const edges = { left, top, right: block.right + reach, bottom: block.bottom + reach };
    load<Renders>("runtime/rendering/render").beginPicture(camera, world, {});
    const noisy = load<Tiles>("runtime/rendering/tile").drawTile(camera, world, edges, {});
    const whole = { left: 0, top: 0, right: noisy.width, bottom: noisy.height, denoise: true };
    const clean = load<Denoised>("runtime/rendering/denoised").finished(noisy, [whole]);

    const canvas = new (load<Canvases>("src/image/canvas").Canvas)(picture.width, picture.height);
    canvas.film = load<Options>("runtime/rendering/options").filmFor(camera, {});
    forEachPixelIn(block, (x, y) => canvas.writePixel(x, y, clean.pixelAt(x - left, y - top)));
    return load<ImageFiles>("runtime/formats/image-files").encodeImage(canvas, ".png", {});
  },
};
