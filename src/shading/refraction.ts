import type { Vector } from "../math/tuple";
import type { Computations } from "./computations";

/** What refraction needs to know of a hit. */
export type Boundary = Pick<Computations, "eyev" | "normalv" | "n1" | "n2">;

/**
 * The cosine of the angle of refraction, by Snell's law: n1·sin(in) = n2·sin(out). `ratio` is
 * n1 / n2, and `cosIn` is the cosine of the angle of incidence. The result is `undefined` if there
 * is no such angle: total internal reflection.
 * @chapter 11
 */
export function refractedCosine(ratio: number, cosIn: number): number | undefined {
  const sinInSquared = 1 - cosIn * cosIn;
  const sinOutSquared = ratio * ratio * sinInSquared;
  if (sinOutSquared > 1) return undefined;
  return Math.sqrt(1 - sinOutSquared);
}

/**
 * The unit direction of the refracted ray, or `undefined` under total internal reflection.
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
 * Schlick's approximation of the Fresnel reflectance: the fraction of the light, from 0 to 1, that
 * a transparent surface reflects at this angle. The rest is refracted.
 * @chapter 11
 */
export function schlick({ eyev, normalv, n1, n2 }: Computations): number {
  const cosIn = eyev.dot(normalv);

  // The formula takes the angle on the side with the lower index.
  const cos = n1 > n2 ? refractedCosine(n1 / n2, cosIn) : cosIn;
  if (cos === undefined) return 1; // Total internal reflection.

  // r0 + (1 - r0)(1 - cos)⁵. Every hit on glass comes here, and multiplying is faster than ** 5.
  const r0 = ((n1 - n2) / (n1 + n2)) ** 2;
  const x = 1 - cos;
  return r0 + (1 - r0) * x * x * x * x * x;
}
