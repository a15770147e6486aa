// Gradient noise, after Ken Perlin: smooth hills and hollows about one unit wide, which never repeat.
import { point, vector, type Point, type Vector } from "../math/tuple";
import { hashOf } from "../soft-lights/random";
import { lerp } from "./lerp";

/** Each adds detail half the size of the last. Any more would be finer than a pixel. */
export const MAX_OCTAVES = 16;

/** The slope at a point with whole coordinates: towards one of a cube's twelve edges, at random. */
export function gradientAt(i: number, j: number, k: number): Vector {
  const choice = (hashOf(i, j, k) >>> 0) % 12;
  const [first, second] = [choice & 1 ? -1 : 1, choice & 2 ? -1 : 1];
  if (choice < 4) return vector(first, second, 0);
  return choice < 8 ? vector(first, 0, second) : vector(0, first, second);
}

/**
 * From 0 at 0 to 1 at 1, with neither slope nor bend at those ends: a polynomial of degree five.
 * @chapter 19
 */
export function fade(t: number): number {
  return t * t * t * (t * (6 * t - 15) + 10);
}

/**
 * Each of the eight whole points around `p` has its `gradientAt`, and so a guess at the height at
 * `p`. This is the guesses mixed along each axis, by the `fade` of how far `p` is into its cell.
 * @chapter 19
 */
export function noise({ x, y, z }: Point): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const guess = (a: number, b: number, c: number): number =>
    gradientAt(a, b, c).dot(vector(x - a, y - b, z - c));

  const alongX = (b: number, c: number): number =>
    lerp(guess(i, b, c), guess(i + 1, b, c), fade(x - i));
  const alongY = (c: number): number => lerp(alongX(j, c), alongX(j + 1, c), fade(y - j));
  return lerp(alongY(k), alongY(k + 1), fade(z - k));
}

/**
 * The sum of this many layers of noise. The first is `noise` itself, and each of the others is
 * half as wide and half as high as the one before.
 * @chapter 19
 */
export function fractalNoise({ x, y, z }: Point, octaves: number): number {
  let sum = 0;
  for (let octave = 0, scale = 1; octave < octaves; octave++, scale *= 2) {
    sum += noise(point(x * scale, y * scale, z * scale)) / scale;
  }
  return sum;
}
