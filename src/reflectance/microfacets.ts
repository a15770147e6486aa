// Microfacet distributions, D. A rough surface is modelled as many tiny mirrors, and D says how
// common those are that tilt from the normal by the angle whose cosine is `cos`. Each D here is
// scaled to be 1 for no tilt, and ½ for a tilt of `halfAngle`. That is not the
// normalised D of path tracing, whose microfacets just cover the surface.

export const DISTRIBUTIONS = [
  "phong",
  "blinn",
  "gaussian",
  "trowbridge-reitz",
  "beckmann",
] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** Phong's distribution ends at π / 4, so it must fall to a half before that. */
export const MAX_HALF_ANGLE = 0.75;

export function microfacetDistribution(
  distribution: Distribution,
  cos: number,
  halfAngle: number,
): number {
  switch (distribution) {
    case "phong":
      return phongDistribution(cos, halfAngle);
    case "blinn":
      return blinnDistribution(cos, halfAngle);
    case "gaussian":
      return gaussianDistribution(cos, halfAngle);
    case "trowbridge-reitz":
      return ggxDistribution(cos, halfAngle);
    case "beckmann":
      return beckmannDistribution(cos, halfAngle);
  }
}

/**
 * The exponent that brings the cosine of `angle` down to ½.
 * @chapter 22
 */
export function halvingPower(angle: number): number {
  return Math.log(0.5) / Math.log(Math.cos(angle));
}

/**
 * Phong's D: a power of the cosine of twice the tilt, and 0 where that cosine is negative.
 * @chapter 22
 */
export function phongDistribution(cos: number, halfAngle: number): number {
  return Math.max(2 * cos * cos - 1, 0) ** halvingPower(2 * halfAngle);
}

/**
 * The Blinn-Phong D: a power of the cosine of the tilt.
 * @chapter 22
 */
export function blinnDistribution(cos: number, halfAngle: number): number {
  return cos ** halvingPower(halfAngle);
}

/**
 * Torrance and Sparrow's D: a Gaussian of the tilt. Rounding may have made `cos` a little more than
 * 1.
 * @chapter 22
 */
export function gaussianDistribution(cos: number, halfAngle: number): number {
  return 0.5 ** ((Math.acos(Math.min(cos, 1)) / halfAngle) ** 2);
}

/**
 * α², the square of the roughness parameter, for which `ggxDistribution` is ½ at `halfAngle`.
 * @chapter 22
 */
export function ggxAlphaSquared(halfAngle: number): number {
  const cosSquared = Math.cos(halfAngle) ** 2;
  return (1 - cosSquared) / (Math.SQRT2 - cosSquared);
}

/**
 * The GGX (Trowbridge-Reitz) D. It has a long tail, as most real surfaces do.
 * @chapter 22
 */
export function ggxDistribution(cos: number, halfAngle: number): number {
  const alphaSquared = ggxAlphaSquared(halfAngle);
  return (alphaSquared / (cos * cos * (alphaSquared - 1) + 1)) ** 2;
}

/**
 * m², the mean square slope, for which `beckmannDistribution` is ½ at `halfAngle`.
 * @chapter 22
 */
export function slopeSquared(halfAngle: number): number {
  return Math.tan(halfAngle) ** 2 / Math.log(2 / Math.cos(halfAngle) ** 4);
}

/**
 * Beckmann's D, for a surface whose slopes have a Gaussian distribution. `cos` is above 0.
 * @chapter 22
 */
export function beckmannDistribution(cos: number, halfAngle: number): number {
  const tanSquared = 1 / (cos * cos) - 1;
  return Math.exp(-tanSquared / slopeSquared(halfAngle)) / cos ** 4;
}
