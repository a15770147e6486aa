// Each of these bends the unit square into another shape, so that even points get a known density.
// Directions have unit length and gather round +z: u says how far from it, and v is the share of a
// turn from +x towards +y.
import { vector, type Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";

/** The unit vector with this z, at the share `turn` of the way round the z axis. */
export function atHeight(z: number, turn: number): Vector {
  const radius = Math.sqrt(Math.max(1 - z * z, 0));
  const angle = 2 * Math.PI * turn;
  return vector(radius * Math.cos(angle), radius * Math.sin(angle), z);
}

/** `local`, turned so that +z becomes the unit vector `axis`. */
export function toWorld(axis: Vector, local: Vector): Vector {
  // The shortest turn from +z, or its mirror image from -z. They must change over somewhere, and
  // that had better be where no floor or wall faces.
  const { x, y, z } = axis;
  const side = z > -0.123 ? 1 : -1;
  const across = x * local.x + y * local.y;
  const along = local.z - across / (1 + side * z);
  return vector(local.x + x * along, local.y + y * along, z * local.z - side * across);
}

/**
 * Evenly over the directions whose z is at least `lowest`, from z = 1 at u = 0. With a `lowest` of
 * -1, that is all of them.
 * @chapter 23
 */
export function sampleUniformCone({ u, v }: Uv, lowest: number): Vector {
  return atHeight(1 - u * (1 - lowest), v);
}

/**
 * The density, for each unit of solid angle, of `sampleUniformCone`.
 * @chapter 23
 */
export function uniformConePdf(lowest: number): number {
  return 1 / (2 * Math.PI * (1 - lowest));
}

/**
 * Over the upper half, with a density of z / π, from z = 1 at u = 0.
 * @chapter 23
 */
export function sampleCosineHemisphere({ u, v }: Uv): Vector {
  return atHeight(Math.sqrt(1 - u), v);
}

/**
 * Over the upper half, with a density of (power + 1) · z^power / 2π, from z = 1 at u = 0.
 * @chapter 23
 */
export function samplePhongLobe({ u, v }: Uv, power: number): Vector {
  return atHeight((1 - u) ** (1 / (power + 1)), v);
}

/**
 * The normal of one of Trowbridge and Reitz's facets, chosen by the area that it covers from above,
 * from z = 1 at u = 0. `c2` is their `ggxAlphaSquared`.
 * @chapter 23
 */
export function sampleGgxNormal({ u, v }: Uv, c2: number): Vector {
  return atHeight(Math.sqrt((1 - u) / (1 + (c2 - 1) * u)), v);
}

/**
 * Evenly over a triangle, as the shares of its two edges from the first corner. u is the share of
 * its area that is nearer that corner, and v runs across, from the first edge to the second.
 * @chapter 23
 */
export function sampleUniformTriangle({ u, v }: Uv): Uv {
  const reach = Math.sqrt(u);
  return { u: reach * (1 - v), v: reach * v };
}
