// A rectangle of a picture. Every way to render comes through here, so all give the same pixels.
import { Canvas } from "../../src/image/canvas";
import { mediumAt } from "../../src/reflectance/in-medium";
import { render } from "../../src/scene/render";
import type { World } from "../../src/scene/world";
import type { Ray } from "../../src/shapes/ray";
import { currentSample, during } from "../../src/soft-lights/current-sample";
import { isSoft } from "../../src/soft-lights/soft-lighting";
import type { Edges } from "../parallel/parts";
import { absorbingSolidsOf } from "../support/media-index";
import { lookingUp } from "../support/texture-lookup";
import { whileDrawing } from "../support/watched-lists";
import type { Camera } from "./camera";
import { drawLayeredTile } from "./layered-tile";
import { needsLayers, type PixelOptions } from "./options";
import { depthFor, isOneRayAPixel, pixelColor, seedFor } from "./pixel";

/** `at` is kept at the pixel that is being drawn, so that an error can name it. */
export function drawTile(
  camera: Camera,
  world: World,
  edges: Edges,
  options: PixelOptions,
  at = { x: edges.left, y: edges.top },
): Canvas {
  const draw = needsLayers(camera, options) ? drawLayeredTile : drawPixels;
  return whileDrawing(world, () => draw(camera, world, edges, options, at));
}

function drawPixels(
  camera: Camera,
  world: World,
  edges: Edges,
  options: PixelOptions,
  at: { x: number; y: number },
): Canvas {
  const { left, top, right, bottom } = edges;
  if (isOneRayAPixel(camera, options) && !startsInMedium(camera, world, edges)) {
    const needsSeed = world.lights.some(isSoft);
    // The same camera, with a window that ends at the tile's edges.
    const tileCamera: Camera = Object.assign(Object.create(camera) as Camera, {
      hsize: right - left,
      vsize: bottom - top,
      halfWidth: camera.halfWidth - left * camera.pixelSize,
      halfHeight: camera.halfHeight - top * camera.pixelSize,
      rayForPixel(x: number, y: number): Ray {
        at.x = left + x;
        at.y = top + y;
        if (needsSeed) currentSample.seed = seedFor(camera, options, at.x, at.y);
        return camera.rayForPixel(at.x, at.y);
      },
    });
    // A `render` from a format-1 workspace hands all the options on to `pixelColor`.
    const settings = { ...options, depth: depthFor(camera, options) };
    return lookingUp(false, { camera, at, spacing: 1 }, () =>
      during({ seed: 0, time: 0 }, () => render(tileCamera, world, settings)),
    );
  }

  const canvas = new Canvas(right - left, bottom - top);
  for (at.y = top; at.y < bottom; at.y++) {
    for (at.x = left; at.x < right; at.x++) {
      canvas.writePixel(at.x - left, at.y - top, pixelColor(camera, world, at.x, at.y, options));
    }
  }
  return canvas;
}

/** Whether any of the tile's rays starts in an absorbing medium, which `render` knows nothing of. */
export function startsInMedium(camera: Camera, world: World, edges: Edges): boolean {
  if (absorbingSolidsOf(world).isEmpty) return false;
  for (let y = edges.top; y < edges.bottom; y++) {
    for (let x = edges.left; x < edges.right; x++) {
      if (mediumAt(world, camera.rayForPixel(x, y).origin)) return true;
    }
  }
  return false;
}
