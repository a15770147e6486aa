// A denoiser: the edge-avoiding à-trous filter of Dammertz et al. (2010), steered by variance as in
// SVGF (Schied et al., 2017). Each pixel becomes a weighted mean of those neighbours that show the
// same surface, and whose light differs from its own by no more than noise explains.
import { BLACK, color, type Color } from "../image/color";
import { grey } from "../textures/color-math";
import type { Guides } from "./guides";

/** The means of a pixel's samples, of their squares and of their guides. */
export interface NoisyPixel extends Guides {
  readonly count: number;
  readonly mean: Color;
  readonly meanSquare: Color;
}

/** The light that falls on what a pixel shows. Unlike the pixel's colour, it has no texture. */
export interface Illumination {
  readonly light: Color;
  /** The variance of `light`, summed over its channels. */
  readonly variance: number;
  readonly guides: Guides;
}

/** The spacing of the taps in each round. */
export const STRIDES = [1, 2, 4, 8, 16];

/** Along one axis: the weight of the middle tap, and of one that is a stride away. */
export const KERNEL = [2, 1];

/** No pixel affects one that is further away than this. */
export const FILTER_REACH = STRIDES.reduce((sum, stride) => sum + stride, 0);

/** Added to the albedo, so that even black can be divided by. */
export const ALBEDO_FLOOR = grey(0.05);

/** Added to a variance, so that lights without noise are mixed if only rounding parts them. */
export const VARIANCE_FLOOR = 1e-12;

// These three were tuned for the least error at 16 samples, on rooms and on outdoor scenes.
export const NORMAL_SHARPNESS = 10;
export const ALBEDO_SHARPNESS = 8;
export const NOISE_TOLERANCE = 5;

/**
 * In each channel, the square of the mean's standard error: (meanSquare - mean²) / (count - 1), but
 * never below 0. Fewer than two samples tell nothing of their variance, so then guess mean².
 * @chapter 24
 */
export function varianceOfMean({ count, mean, meanSquare }: NoisyPixel): Color {
  const squared = mean.hadamard(mean);
  if (count < 2) return squared;
  const { red, green, blue } = meanSquare.minus(squared).times(1 / (count - 1));
  return color(Math.max(red, 0), Math.max(green, 0), Math.max(blue, 0));
}

/**
 * Takes the texture out of a pixel: divides each channel of its mean by that of its albedo plus
 * `ALBEDO_FLOOR`. The `varianceOfMean` is scaled to match. The pixel serves as the guides.
 * @chapter 24
 */
export function demodulate(pixel: NoisyPixel): Illumination {
  const albedo = pixel.albedo.plus(ALBEDO_FLOOR);
  const inverse = color(1 / albedo.red, 1 / albedo.green, 1 / albedo.blue);
  const { red, green, blue } = varianceOfMean(pixel).hadamard(inverse).hadamard(inverse);
  return { light: pixel.mean.hadamard(inverse), variance: red + green + blue, guides: pixel };
}

/**
 * How surely two pixels show the same surface: e^-(n + a). n is `NORMAL_SHARPNESS` times the
 * squared length of the normals' difference, and a is `ALBEDO_SHARPNESS` times the albedos'
 * `contrast`.
 * @chapter 24
 */
export function guideWeight(a: Guides, b: Guides): number {
  const turn = a.normal.minus(b.normal);
  return Math.exp(
    -NORMAL_SHARPNESS * turn.dot(turn) - ALBEDO_SHARPNESS * contrast(a.albedo, b.albedo),
  );
}

/**
 * How well noise explains the difference of two lights: e^-(d / v). d is the sum of the channels'
 * squared differences, and v is `NOISE_TOLERANCE` times the sum of the two variances and
 * `VARIANCE_FLOOR`.
 * @chapter 24
 */
export function lightWeight(a: Illumination, b: Illumination): number {
  const { red, green, blue } = a.light.minus(b.light);
  const squared = red * red + green * green + blue * blue;
  return Math.exp(-squared / (NOISE_TOLERANCE * (a.variance + b.variance + VARIANCE_FLOOR)));
}

/**
 * The weighted mean of the 3 × 3 taps round (x, y), which are `stride` pixels apart, with the
 * variance of that mean and the middle one's guides. A tap's weight is the product of the `KERNEL`
 * along each axis, and of its `guideWeight` and `lightWeight` against the middle one.
 * @chapter 24
 */
export function filterPixel(
  rows: Illumination[][],
  x: number,
  y: number,
  stride: number,
): Illumination {
  const center = rows[y][x];
  let [light, variance, total] = [BLACK, 0, 0];
  for (let j = -1; j <= 1; j++) {
    for (let i = -1; i <= 1; i++) {
      const tap = pixelIn(rows, x + i * stride, y + j * stride);
      if (!tap) continue;
      const kernel = KERNEL[Math.abs(i)] * KERNEL[Math.abs(j)];
      const weight = kernel * guideWeight(center.guides, tap.guides) * lightWeight(center, tap);
      light = light.plus(tap.light.times(weight));
      variance += weight * weight * tap.variance;
      total += weight;
    }
  }
  return { light: light.times(1 / total), variance: variance / total ** 2, guides: center.guides };
}

/**
 * The picture's colours, row by row, with less noise: `demodulate` every pixel, `filterPixel` all
 * of them once for each of the `STRIDES`, and multiply back what was divided out. Each round reads
 * only the results of the one before.
 * @chapter 24
 */
export function denoise(pixels: NoisyPixel[][]): Color[][] {
  let rows = pixels.map((row) => row.map(demodulate));
  for (const stride of STRIDES) {
    rows = rows.map((row, y) => row.map((_, x) => filterPixel(rows, x, y, stride)));
  }
  return rows.map((row) =>
    row.map(({ light, guides }) => light.hadamard(guides.albedo.plus(ALBEDO_FLOOR))),
  );
}

/** `undefined` off the edge of the picture. */
export function pixelIn(rows: Illumination[][], x: number, y: number): Illumination | undefined {
  return y >= 0 && y < rows.length && x >= 0 && x < rows[y].length ? rows[y][x] : undefined;
}

/** How unlike two albedos are, from 0 up to 3. It goes by their ratio, except near black. */
export function contrast(a: Color, b: Color): number {
  const of = (one: number, other: number): number => ((one - other) / (one + other + 0.1)) ** 2;
  return of(a.red, b.red) + of(a.green, b.green) + of(a.blue, b.blue);
}
