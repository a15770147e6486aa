// Seen or lit at a low angle, facets hide one another. These give the share that is left.
import type { Vector } from "../math/tuple";
import { erfc } from "./erfc";
import { slopeSquared } from "./microfacets";

export const ATTENUATIONS = ["torrance-sparrow", "sancer"] as const;
export type Attenuation = (typeof ATTENUATIONS)[number];

/** The normal of the facets that mirror the lamp to the eye. */
export function halfVector(eyev: Vector, lightv: Vector): Vector {
  return eyev.plus(lightv).normalize();
}

/**
 * For a surface of V-shaped grooves. The vectors have unit length, and all point out of it.
 * @chapter 22
 */
export function torranceSparrow(normalv: Vector, eyev: Vector, lightv: Vector): number {
  const facet = halfVector(eyev, lightv);
  const lower = Math.min(normalv.dot(eyev), normalv.dot(lightv));
  return Math.min(1, (2 * normalv.dot(facet) * lower) / eyev.dot(facet));
}

/**
 * For Beckmann's random hills, from the cosines of the eye's and the lamp's angles to the normal.
 * Both are above 0, and below 1.
 * @chapter 22
 */
export function sancer(cosEye: number, cosLight: number, halfAngle: number): number {
  const slope = Math.sqrt(slopeSquared(halfAngle));
  return 1 / (1 + hiddenAt(cosEye, slope) + hiddenAt(cosLight, slope));
}

/** The area that is hidden from one direction, for each unit that is seen. */
function hiddenAt(cos: number, slope: number): number {
  const a = cos / (slope * Math.sqrt(1 - cos * cos));
  return (Math.exp(-a * a) / (a * Math.sqrt(Math.PI)) - erfc(a)) / 2;
}
