// What a picture keeps of each pixel's samples besides their mean, for a denoiser.
import { Canvas } from "../../src/image/canvas";
import { Color } from "../../src/image/color";
import { vector } from "../../src/math/tuple";
import type { NoisyPixel } from "../../src/paths/denoise";
import type { Guides } from "../../src/paths/guides";
import type { Edges } from "../parallel/parts";
import type { Size } from "../support/size";

declare module "../../src/image/canvas" {
  interface Canvas {
    /** `LAYER_COUNT` numbers for each pixel, row by row, if the render was asked for `layers`. */
    layers?: Float64Array;
  }
}

/** Where each is among a pixel's numbers. All are sums over its samples, so passes just add up. */
const LAYER = { count: 0, squares: 1, guideCount: 4, albedo: 5, normal: 8 } as const;
const LAYER_COUNT = 11;

export function blankCanvas({ width, height }: Size, hasLayers: boolean): Canvas {
  const canvas = new Canvas(width, height);
  if (hasLayers) canvas.layers = new Float64Array(LAYER_COUNT * width * height);
  return canvas;
}

/** How many numbers `packPixels` makes of one pixel. */
export function valuesPerPixel(hasLayers: boolean): number {
  return hasLayers ? 3 + LAYER_COUNT : 3;
}

/** Puts the colour and then the layers of each pixel into `values`, from `at`. Gives the end. */
export function packPixels(canvas: Canvas, edges: Edges, values: Float64Array, at: number): number {
  const { layers, width } = canvas;
  for (let y = edges.top; y < edges.bottom; y++) {
    for (let x = edges.left; x < edges.right; x++) {
      const { red, green, blue } = canvas.pixelAt(x, y);
      values[at++] = red;
      values[at++] = green;
      values[at++] = blue;
      if (!layers) continue;
      for (let i = 0; i < LAYER_COUNT; i++)
        values[at++] = layers[LAYER_COUNT * (y * width + x) + i];
    }
  }
  return at;
}

/** The inverse of `packPixels`. With a `weight` below 1, the values are blended with what is there. */
export function unpackPixels(
  canvas: Canvas,
  edges: Edges,
  values: Float64Array,
  at: number,
  weight = 1,
): number {
  const { layers, width } = canvas;
  for (let y = edges.top; y < edges.bottom; y++) {
    for (let x = edges.left; x < edges.right; x++) {
      const color = new Color(values[at++], values[at++], values[at++]);
      const old = weight < 1 && canvas.pixelAt(x, y);
      canvas.writePixel(x, y, old ? old.plus(color.minus(old).times(weight)) : color);
      if (!layers) continue;
      for (let i = 0, to = LAYER_COUNT * (y * width + x); i < LAYER_COUNT; i++, to++) {
        layers[to] = values[at++] + (old ? layers[to] : 0);
      }
    }
  }
  return at;
}

/** Adds a sample to the layers of the pixel with this number. */
export function addSample(layers: Float64Array, pixel: number, { red, green, blue }: Color): void {
  const at = LAYER_COUNT * pixel;
  layers[at + LAYER.count]++;
  addThree(layers, at + LAYER.squares, red * red, green * green, blue * blue);
}

export function addGuides(layers: Float64Array, pixel: number, { albedo, normal }: Guides): void {
  const at = LAYER_COUNT * pixel;
  layers[at + LAYER.guideCount]++;
  addThree(layers, at + LAYER.albedo, albedo.red, albedo.green, albedo.blue);
  addThree(layers, at + LAYER.normal, normal.x, normal.y, normal.z);
}

function addThree(layers: Float64Array, at: number, a: number, b: number, c: number): void {
  layers[at] += a;
  layers[at + 1] += b;
  layers[at + 2] += c;
}

/** The number of a pixel's samples, and the means of their squares and of its guides. */
export function layersAt(layers: Float64Array, pixel: number): Omit<NoisyPixel, "mean"> {
  const at = LAYER_COUNT * pixel;
  const meanOf = (layer: number, count: number): [number, number, number] => {
    const [from, by] = [at + layer, layers[at + count] || 1];
    return [layers[from] / by, layers[from + 1] / by, layers[from + 2] / by];
  };
  return {
    count: layers[at + LAYER.count],
    meanSquare: new Color(...meanOf(LAYER.squares, LAYER.count)),
    albedo: new Color(...meanOf(LAYER.albedo, LAYER.guideCount)),
    normal: vector(...meanOf(LAYER.normal, LAYER.guideCount)),
  };
}
