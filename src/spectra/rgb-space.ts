import { color, type Color } from "../image/color";
import { Matrix } from "../math/matrix";
import type { Xyz } from "./matching";

/** A colour without its luminance: x and y as fractions of X + Y + Z. */
export type Chromaticity = readonly [x: number, y: number];

/** An RGB colour space: the chromaticities of its three primaries and of its white point. */
export interface RgbSpace {
  readonly primaries: readonly [red: Chromaticity, green: Chromaticity, blue: Chromaticity];
  readonly white: Chromaticity;
}

export const SRGB: RgbSpace = {
  primaries: [
    [0.64, 0.33],
    [0.3, 0.6],
    [0.15, 0.06],
  ],
  white: [0.3127, 0.329],
};

export type Triple = readonly [number, number, number];

/** The product of a 3x3 matrix and a column of three numbers. */
export function timesTriple(matrix: Matrix, [first, second, third]: Triple): Triple {
  const row = (r: number): number =>
    matrix.at(r, 0) * first + matrix.at(r, 1) * second + matrix.at(r, 2) * third;
  return [row(0), row(1), row(2)];
}

/**
 * The XYZ of the colour with this chromaticity and a luminance of 1.
 * @chapter 25
 */
export function atUnitBrightness([x, y]: Chromaticity): Triple {
  return [x / y, 1, (1 - x - y) / y];
}

/**
 * The 3x3 matrix that takes linear RGB to XYZ. (1, 1, 1) becomes the space's white point, with a
 * luminance of 1.
 * @chapter 25
 */
export function rgbToXyz({ primaries, white }: RgbSpace): Matrix {
  const columns = new Matrix(primaries.map(atUnitBrightness)).transpose();
  const scales = timesTriple(columns.inverse(), atUnitBrightness(white));
  return Matrix.build(3, (row, column) => columns.at(row, column) * scales[column]);
}

/** Linear, and perhaps outside the gamut. */
export function rgbOf({ x, y, z }: Xyz, space = SRGB): Color {
  return color(...timesTriple(rgbToXyz(space).inverse(), [x, y, z]));
}

export function xyzOfRgb({ red, green, blue }: Color, space = SRGB): Xyz {
  const [x, y, z] = timesTriple(rgbToXyz(space), [red, green, blue]);
  return { x, y, z };
}
