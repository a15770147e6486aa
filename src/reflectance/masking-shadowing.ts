// At grazing angles, microfacets hide one another from the eye (masking) and from the light
// (shadowing). The masking-shadowing term G is the fraction of them that both can see.
import type { Vector } from "../math/tuple";
import { erfc } from "./erfc";
import { slopeSquared } from "./microfacets";

export const ATTENUATIONS = ["torrance-sparrow", "sancer"] as const;
export type Attenuation = (typeof ATTENUATIONS)[number];

/** The half vector: the normal of the microfacets that reflect the light to the eye. */
export function halfVector(eyev: Vector, lightv: Vector): Vector {
  return eyev.plus(lightv).normalize();
}

/**
 * Torrance and Sparrow's G, for a surface of V-shaped grooves. The vectors have unit length, and
 * all point out of it.
 * @chapter 22
 */
export function torranceSparrow(normalv: Vector, eyev: Vector, lightv: Vector): number {
  const halfv = halfVector(eyev, lightv);
  const lower = Math.min(normalv.dot(eyev), normalv.dot(lightv));
  return Math.min(1, (2 * normalv.dot(halfv) * lower) / eyev.dot(halfv));
}

/**
 * Sancer's G, for the Beckmann distribution, from the cosines of the eye's and the light's angles
 * to the normal. Both are above 0 and below 1. Its form is now known as Smith's.
 * @chapter 22
 */
export function sancer(cosEye: number, cosLight: number, halfAngle: number): number {
  const slope = Math.sqrt(slopeSquared(halfAngle));
  return 1 / (1 + smithLambda(cosEye, slope) + smithLambda(cosLight, slope));
}

/** Smith's Λ: the microfacet area that is masked from one direction, per unit that is visible. */
function smithLambda(cos: number, slope: number): number {
  const u = cos / (slope * Math.sqrt(1 - cos * cos));
  return (Math.exp(-u * u) / (u * Math.sqrt(Math.PI)) - erfc(u)) / 2;
}
