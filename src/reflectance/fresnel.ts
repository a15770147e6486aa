// How much light a smooth surface reflects. Schlick's formula in chapter 11 is a sketch of these.
import { color, type Color } from "../image/color";
import { refractedCosine } from "../shading/refraction";

/** The reflected share of light that swings in the plane of the two rays, and across that plane. */
export interface Polarised {
  readonly parallel: number;
  readonly perpendicular: number;
}

/** A metal's refractive index and its extinction, for red, green and blue. */
export interface Metal {
  readonly n: Color;
  readonly k: Color;
}

// A reflectance of 1 would take an infinite index.
const MOST_REFLECTANCE = 0.9999;

/**
 * For light that goes from the index `n1` to `n2`, at an angle to the normal whose cosine is `cos`.
 * Both shares are 1 where none can get out.
 * @chapter 22
 */
export function dielectricFresnel(cos: number, n1: number, n2: number): Polarised {
  const cosOut = refractedCosine(n1 / n2, cos);
  if (!cosOut) return { parallel: 1, perpendicular: 1 };

  return {
    parallel: ((n2 * cos - n1 * cosOut) / (n2 * cos + n1 * cosOut)) ** 2,
    perpendicular: ((n1 * cos - n2 * cosOut) / (n1 * cos + n2 * cosOut)) ** 2,
  };
}

/**
 * For light that goes from air to a metal with the index `n` and the extinction `k`.
 * @chapter 22
 */
export function conductorFresnel(cos: number, n: number, k: number): Polarised {
  const sinSquared = 1 - cos * cos;
  const real = n * n - k * k - sinSquared;
  const size = Math.sqrt(real * real + 4 * n * n * k * k);
  const a = Math.sqrt((size + real) / 2);

  const perpendicular = contrast(size + cos * cos, 2 * a * cos);
  const ratio = contrast(size * cos * cos + sinSquared * sinSquared, 2 * a * cos * sinSquared);
  return { parallel: perpendicular * ratio, perpendicular };
}

function contrast(whole: number, part: number): number {
  return (whole - part) / (whole + part);
}

/** Ordinary light is an even mix of the two. */
export function unpolarised({ parallel, perpendicular }: Polarised): number {
  return (parallel + perpendicular) / 2;
}

/**
 * The index of the dielectric that reflects this share, which is below 1, head on from air.
 * @chapter 22
 */
export function indexFor(reflectance: number): number {
  const root = Math.sqrt(reflectance);
  return (1 + root) / (1 - root);
}

/**
 * The extinction of the metal with an index of 1 that reflects this share, which is below 1, head on.
 * @chapter 22
 */
export function extinctionFor(reflectance: number): number {
  return 2 * Math.sqrt(reflectance / (1 - reflectance));
}

/** A share that `indexFor` and `extinctionFor` have an answer to. */
export function attainable(reflectance: number): number {
  return Math.min(Math.max(reflectance, 1 - MOST_REFLECTANCE), MOST_REFLECTANCE);
}

/** A metal that has this colour when it is seen head on. */
export function metalOf({ red, green, blue }: Color): Metal {
  const k = (reflectance: number): number => extinctionFor(attainable(reflectance));
  return { n: color(1, 1, 1), k: color(k(red), k(green), k(blue)) };
}

export function metalReflectance({ n, k }: Metal, cos: number): Color {
  return color(
    unpolarised(conductorFresnel(cos, n.red, k.red)),
    unpolarised(conductorFresnel(cos, n.green, k.green)),
    unpolarised(conductorFresnel(cos, n.blue, k.blue)),
  );
}
