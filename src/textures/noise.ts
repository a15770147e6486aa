// Ken Perlin's improved gradient noise (2002), with a hash in place of his permutation table. Its
// features are about one unit wide.
import { point, vector, type Point, type Vector } from "../math/tuple";
import { hashOf } from "../soft-lights/random";
import { lerp } from "./lerp";

/** Each octave halves the size of the detail. Any more would be finer than a pixel. */
export const MAX_OCTAVES = 16;

/** The pseudorandom gradient at a lattice point: towards one of a cube's twelve edges. */
export function gradientAt(i: number, j: number, k: number): Vector {
  const choice = (hashOf(i, j, k) >>> 0) % 12;
  const [first, second] = [choice & 1 ? -1 : 1, choice & 2 ? -1 : 1];
  if (choice < 4) return vector(first, second, 0);
  return choice < 8 ? vector(first, 0, second) : vector(0, first, second);
}

/**
 * Perlin's quintic: from 0 at 0 to 1 at 1, with first and second derivatives of 0 at both ends.
 * @chapter 19
 */
export function fade(t: number): number {
  return t * t * t * (t * (6 * t - 15) + 10);
}

/**
 * Each of the eight lattice points around the point defines a linear ramp, by its `gradientAt`. The
 * noise is their values, interpolated along each axis by the `fade` of the offset in the cell.
 * @chapter 19
 */
export function noise({ x, y, z }: Point): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const ramp = (a: number, b: number, c: number): number =>
    gradientAt(a, b, c).dot(vector(x - a, y - b, z - c));

  const alongX = (b: number, c: number): number =>
    lerp(ramp(i, b, c), ramp(i + 1, b, c), fade(x - i));
  const alongY = (c: number): number => lerp(alongX(j, c), alongX(j + 1, c), fade(y - j));
  return lerp(alongY(k), alongY(k + 1), fade(z - k));
}

/**
 * Fractional Brownian motion (fBm): the sum of this many octaves. The first is `noise` itself, and
 * each of the others has twice the frequency and half the amplitude of the one before.
 * @chapter 19
 */
export function fractalNoise({ x, y, z }: Point, octaves: number): number {
  let sum = 0;
  for (let octave = 0, scale = 1; octave < octaves; octave++, scale *= 2) {
    sum += noise(point(x * scale, y * scale, z * scale)) / scale;
  }
  return sum;
}
