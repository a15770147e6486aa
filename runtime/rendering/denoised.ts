// Hands a canvas to chapter 24's denoiser.
import type { Canvas } from "../../src/image/canvas";
import { denoise, FILTER_REACH, type NoisyPixel } from "../../src/paths/denoise";
import { forEachPixelIn, type Edges } from "../parallel/parts";
import type { Camera } from "./camera";
import { ContactSheet } from "./contact-sheet";
import { blankCanvas, layersAt } from "./layers";
import { isDenoised, type RenderOptions } from "./options";

/** A picture, or one panel of a contact sheet. Nothing is blurred across its edges. */
export interface Panel extends Edges {
  readonly denoise: boolean;
}

// The denoiser has objects for each pixel, so a large picture goes through it in blocks.
const BLOCK_SIDE = 640;

export function panelsOf(camera: Camera, options: RenderOptions): Panel[] {
  const isSheet = camera instanceof ContactSheet;
  return (isSheet ? camera.cameras : [camera]).map((each, index) => ({
    ...(isSheet
      ? camera.edgesOfPanel(index)
      : { left: 0, top: 0, right: camera.hsize, bottom: camera.vsize }),
    denoise: isDenoised(each, options),
  }));
}

/** The picture as it was asked for: denoised or not, and with or without its layers. */
export function finished(noisy: Canvas, panels: readonly Panel[], keepsLayers = false): Canvas {
  if (!noisy.layers) return noisy;
  const result = copyOf(noisy);
  for (const panel of panels.filter(({ denoise }) => denoise)) {
    for (const block of blocksOf(panel)) denoiseBlock(noisy, panel, block, result);
  }
  if (keepsLayers) result.layers = noisy.layers;
  return result;
}

/** Without the layers. */
export function copyOf(canvas: Canvas): Canvas {
  const copy = blankCanvas(canvas, false);
  copy.film = canvas.film;
  const whole = { left: 0, top: 0, right: canvas.width, bottom: canvas.height };
  forEachPixelIn(whole, (x, y) => copy.writePixel(x, y, canvas.pixelAt(x, y)));
  return copy;
}

export function* blocksOf(
  { left, top, right, bottom }: Edges,
  side = BLOCK_SIDE,
): Generator<Edges> {
  for (let y = top; y < bottom; y += side) {
    for (let x = left; x < right; x += side) {
      yield {
        left: x,
        top: y,
        right: Math.min(x + side, right),
        bottom: Math.min(y + side, bottom),
      };
    }
  }
}

/** A block is filtered with all that is in reach of it, so the pixels do not depend on the blocks. */
export function denoiseBlock(noisy: Canvas, panel: Edges, block: Edges, result: Canvas): void {
  const { layers } = noisy;
  if (!layers) return;
  const left = Math.max(block.left - FILTER_REACH, panel.left);
  const top = Math.max(block.top - FILTER_REACH, panel.top);
  const right = Math.min(block.right + FILTER_REACH, panel.right);
  const bottom = Math.min(block.bottom + FILTER_REACH, panel.bottom);

  const rows: NoisyPixel[][] = Array.from({ length: bottom - top }, () => []);
  forEachPixelIn({ left, top, right, bottom }, (x, y) => {
    rows[y - top].push({ mean: noisy.pixelAt(x, y), ...layersAt(layers, y * noisy.width + x) });
  });
  const colors = denoise(rows);
  forEachPixelIn(block, (x, y) => result.writePixel(x, y, colors[y - top][x - left]));
}
