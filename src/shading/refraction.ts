import type { Vector } from "../math/tuple";
import type { Computations } from "./computations";

/** What refraction needs to know of a hit. */
export type Boundary = Pick<Computations, "eyev" | "normalv" | "n1" | "n2">;

/**
 * Snell's law, n1·sin(in) = n2·sin(out), in cosines: the cosine of the angle at which a ray leaves,
 * for the `ratio` n1 / n2. It is `undefined` if the sine would have to be above 1.
 * @chapter 11
 */
export function refractedCosine(ratio: number, cosIn: number): number | undefined {
  const sinOutSquared = ratio * ratio * (1 - cosIn * cosIn);
  return sinOutSquared > 1 ? undefined : Math.sqrt(1 - sinOutSquared);
}

/**
 * The unit direction in which the ray goes on through the surface, by Snell's law, or `undefined`
 * if it meets the surface too flatly to get out: total internal reflection.
 * @chapter 11
 */
export function refractedDirection({ eyev, normalv, n1, n2 }: Boundary): Vector | undefined {
  const ratio = n1 / n2;
  const cosIn = eyev.dot(normalv);
  const cosOut = refractedCosine(ratio, cosIn);
  if (cosOut === undefined) return undefined;

  return normalv.times(ratio * cosIn - cosOut).minus(eyev.times(ratio));
}

/**
 * Schlick's estimate of the share of light that a clear surface reflects at this angle,
 * from 0 to 1. The rest goes through.
 * @chapter 11
 */
export function schlick({ eyev, normalv, n1, n2 }: Computations): number {
  const cosIn = eyev.dot(normalv);

  // The formula wants the angle on the side with the lower index.
  const cos = n1 > n2 ? refractedCosine(n1 / n2, cosIn) : cosIn;
  if (cos === undefined) return 1;

  const headOn = ((n1 - n2) / (n1 + n2)) ** 2;
  const flat = 1 - cos;
  return headOn + (1 - headOn) * flat * flat * flat * flat * flat; // ** 5 is ten times as slow.
}
