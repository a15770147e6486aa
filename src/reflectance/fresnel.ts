// The Fresnel equations: how much light a smooth surface reflects. Chapter 11's `schlick` is an
// approximation of them.
import { color, type Color } from "../image/color";
import { refractedCosine } from "../shading/refraction";

/** The reflectances for light polarised parallel and perpendicular to the plane of incidence. */
export interface Polarised {
  readonly parallel: number;
  readonly perpendicular: number;
}

/** A metal's refractive index `n` and extinction coefficient `k`, for red, green and blue. */
export interface Metal {
  readonly n: Color;
  readonly k: Color;
}

// A reflectance of 1 would take an infinite index.
const MAX_REFLECTANCE = 0.9999;

/**
 * The reflectances of a dielectric, for light that goes from the index `n1` to `n2` at an angle to
 * the normal whose cosine is `cos`. Both are 1 under total internal reflection.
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
 * The reflectances of a conductor with the index `n` and the extinction coefficient `k`, for light
 * that comes from air at an angle to the normal whose cosine is `cos`.
 * @chapter 22
 */
export function conductorFresnel(cos: number, n: number, k: number): Polarised {
  const sinSquared = 1 - cos * cos;
  const real = n * n - k * k - sinSquared;
  const modulus = Math.sqrt(real * real + 4 * n * n * k * k);
  const a = Math.sqrt((modulus + real) / 2);

  const perpendicular = differenceOverSum(modulus + cos * cos, 2 * a * cos);
  const ratio = differenceOverSum(
    modulus * cos * cos + sinSquared * sinSquared,
    2 * a * cos * sinSquared,
  );
  return { parallel: perpendicular * ratio, perpendicular };
}

function differenceOverSum(a: number, b: number): number {
  return (a - b) / (a + b);
}

/** The reflectance for unpolarised light, which is an even mix of the two polarisations. */
export function unpolarised({ parallel, perpendicular }: Polarised): number {
  return (parallel + perpendicular) / 2;
}

/**
 * The index of the dielectric that has this reflectance, below 1, at normal incidence from air.
 * @chapter 22
 */
export function indexFor(reflectance: number): number {
  const root = Math.sqrt(reflectance);
  return (1 + root) / (1 - root);
}

/**
 * The extinction coefficient of the metal with an index of 1 that has this reflectance, below 1, at
 * normal incidence.
 * @chapter 22
 */
export function extinctionFor(reflectance: number): number {
  return 2 * Math.sqrt(reflectance / (1 - reflectance));
}

/** Clamps a reflectance to the range in which `indexFor` and `extinctionFor` can be used. */
export function attainable(reflectance: number): number {
  return Math.min(Math.max(reflectance, 1 - MAX_REFLECTANCE), MAX_REFLECTANCE);
}

/** A metal that has this colour at normal incidence. */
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
