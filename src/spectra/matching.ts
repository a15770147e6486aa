// The colour matching functions of the CIE 1931 standard observer, which turn a spectrum into XYZ.
// They are the fit of Wyman, Sloan and Shirley: "Simple Analytic Approximations to the CIE XYZ
// Color Matching Functions", Journal of Computer Graphics Techniques 2(2), 2013.
import { areaUnder, type Spectrum } from "./spectrum";

/** A colour in CIE XYZ, which depends on no device. y is its luminance. */
export interface Xyz {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A piecewise Gaussian: its height, its mean, and its widths σ below and above the mean. */
export type Bell = readonly [height: number, mean: number, below: number, above: number];

export const BELLS: Record<keyof Xyz, readonly Bell[]> = {
  x: [
    [1.056, 599.8, 37.9, 31.0],
    [0.362, 442.0, 16.0, 26.7],
    [-0.065, 501.1, 20.4, 26.2],
  ],
  y: [
    [0.821, 568.8, 46.9, 40.5],
    [0.286, 530.9, 16.3, 31.1],
  ],
  z: [
    [1.217, 437.0, 11.8, 36.0],
    [0.681, 459.0, 26.0, 13.8],
  ],
};

/**
 * The colour matching function x̄, ȳ or z̄ at a wavelength: the sum of that axis's `BELLS`.
 * @chapter 25
 */
export function matching(axis: keyof Xyz, wavelength: number): number {
  let sum = 0;
  for (const [height, mean, below, above] of BELLS[axis]) {
    const width = wavelength < mean ? below : above;
    sum += height * Math.exp(-(((wavelength - mean) / width) ** 2) / 2);
  }
  return sum;
}

/** An `Xyz` from a formula for each axis. */
export function byAxis(formula: (axis: keyof Xyz) => number): Xyz {
  return { x: formula("x"), y: formula("y"), z: formula("z") };
}

/**
 * The integral, by `areaUnder`, of the spectrum times each `matching` function, scaled so that a
 * spectrum that is 1 everywhere has a y of 1.
 * @chapter 25
 */
export function xyzOf(spectrum: Spectrum): Xyz {
  const yIntegral = areaUnder((wavelength) => matching("y", wavelength));
  return byAxis(
    (axis) =>
      areaUnder((wavelength) => spectrum.at(wavelength) * matching(axis, wavelength)) / yIntegral,
  );
}
