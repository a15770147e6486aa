// Warps: each maps a uniform point of the unit square to a direction or a point with a known pdf.
// Directions have unit length and lie round +z, and their pdfs are per unit of solid angle.
// Many warps have the same pdf, and any of them will do. In these, u is the fraction of all samples
// that are nearer to +z, and v is the fraction of a turn from +x towards +y.
import { vector, type Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";

/** The unit vector with this z, at the fraction `turn` of a full turn round the z axis. */
export function atHeight(z: number, turn: number): Vector {
  const radius = Math.sqrt(Math.max(1 - z * z, 0));
  const angle = 2 * Math.PI * turn;
  return vector(radius * Math.cos(angle), radius * Math.sin(angle), z);
}

/** Takes `local` to world space, in an orthonormal basis whose +z is the unit vector `axis`. */
export function toWorld(axis: Vector, local: Vector): Vector {
  // The shortest rotation from +z, or its mirror image from -z. The basis is discontinuous at one
  // z, chosen away from axis-aligned normals.
  const { x, y, z } = axis;
  const side = z > -0.123 ? 1 : -1;
  const across = x * local.x + y * local.y;
  const along = local.z - across / (1 + side * z);
  return vector(local.x + x * along, local.y + y * along, z * local.z - side * across);
}

/**
 * Uniform over the directions whose z is at least `cosThetaMax`. A `cosThetaMax` of -1 gives
 * the whole sphere.
 * @chapter 23
 */
export function sampleUniformCone({ u, v }: Uv, cosThetaMax: number): Vector {
  return atHeight(1 - u * (1 - cosThetaMax), v);
}

/**
 * The pdf of `sampleUniformCone`.
 * @chapter 23
 */
export function uniformConePdf(cosThetaMax: number): number {
  return 1 / (2 * Math.PI * (1 - cosThetaMax));
}

/**
 * Cosine-weighted over the upper hemisphere: the pdf is z / π.
 * @chapter 23
 */
export function sampleCosineHemisphere({ u, v }: Uv): Vector {
  return atHeight(Math.sqrt(1 - u), v);
}

/**
 * Over the upper hemisphere, with the pdf (power + 1) · z^power / 2π.
 * @chapter 23
 */
export function samplePhongLobe({ u, v }: Uv, power: number): Vector {
  return atHeight((1 - u) ** (1 / (power + 1)), v);
}

/**
 * A microfacet normal of the GGX distribution D, with the pdf D · z.
 * @chapter 23
 */
export function sampleGgxNormal({ u, v }: Uv, alphaSquared: number): Vector {
  return atHeight(Math.sqrt((1 - u) / (1 + (alphaSquared - 1) * u)), v);
}

/**
 * Uniform over a triangle, as barycentric coordinates: the weights of its two edges from the first
 * corner.
 * @chapter 23
 */
export function sampleUniformTriangle({ u, v }: Uv): Uv {
  const rootU = Math.sqrt(u);
  return { u: rootU * (1 - v), v: rootU * v };
}
