// A rough surface as a crowd of tiny mirrors. Each distribution says how many of them tilt away from
// the normal by the angle whose cosine is `cos`: 1 for no tilt, and ½ for a tilt of `halfAngle`.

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
 * The power that brings the cosine of `angle` down to ½.
 * @chapter 22
 */
export function halvingPower(angle: number): number {
  return Math.log(0.5) / Math.log(Math.cos(angle));
}

/**
 * A power of the cosine of twice the tilt, and 0 where that cosine is negative.
 * @chapter 22
 */
export function phongDistribution(cos: number, halfAngle: number): number {
  return Math.max(2 * cos * cos - 1, 0) ** halvingPower(2 * halfAngle);
}

/**
 * A power of the cosine of the tilt.
 * @chapter 22
 */
export function blinnDistribution(cos: number, halfAngle: number): number {
  return cos ** halvingPower(halfAngle);
}

/**
 * A bell curve of the tilt itself. Rounding may have made `cos` a little more than 1.
 * @chapter 22
 */
export function gaussianDistribution(cos: number, halfAngle: number): number {
  return 0.5 ** ((Math.acos(Math.min(cos, 1)) / halfAngle) ** 2);
}

/**
 * The square of the height, over the width, of the bumps that Trowbridge and Reitz's facets lie on.
 * @chapter 22
 */
export function ggxAlphaSquared(halfAngle: number): number {
  const cosSquared = Math.cos(halfAngle) ** 2;
  return (1 - cosSquared) / (Math.SQRT2 - cosSquared);
}

/**
 * The facets of flattened round bumps. It has a long tail, as most real surfaces do.
 * @chapter 22
 */
export function ggxDistribution(cos: number, halfAngle: number): number {
  const c2 = ggxAlphaSquared(halfAngle);
  return (c2 / (cos * cos * (c2 - 1) + 1)) ** 2;
}

/**
 * The mean square slope of Beckmann's facets.
 * @chapter 22
 */
export function slopeSquared(halfAngle: number): number {
  return Math.tan(halfAngle) ** 2 / Math.log(2 / Math.cos(halfAngle) ** 4);
}

/**
 * The facets of a surface whose slopes lie on a bell curve. `cos` is above 0.
 * @chapter 22
 */
export function beckmannDistribution(cos: number, halfAngle: number): number {
  const tanSquared = 1 / (cos * cos) - 1;
  return Math.exp(-tanSquared / slopeSquared(halfAngle)) / cos ** 4;
}
