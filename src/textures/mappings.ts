// Texture mappings: each turns a point in object space into UV coordinates.
import type { Point } from "../math/tuple";
import type { Uv } from "./uv";

/**
 * The fractional part: how far `value` is above its floor. It is from 0 up to 1, for any value.
 * @chapter 19
 */
export function fraction(value: number): number {
  return value - Math.floor(value);
}

/**
 * Tiles the floor with unit squares: u runs along x, and v along z.
 * @chapter 19
 */
export function planarMap({ x, z }: Point): Uv {
  return { u: fraction(x), v: fraction(z) };
}

/**
 * Wraps the texture round the y axis: u is 0 at -z, a quarter at +x, and a half at +z.
 * It starts again at every whole y.
 * @chapter 19
 */
export function cylindricalMap({ x, y, z }: Point): Uv {
  return { u: 0.5 - Math.atan2(x, z) / (2 * Math.PI), v: fraction(y) };
}

/**
 * Wraps the texture round a globe of any size. u is as on a cylinder, and v is linear in the
 * latitude, from 0 at the bottom pole to 1 at the top.
 * @chapter 19
 */
export function sphericalMap(point: Point): Uv {
  const { x, y, z } = point;
  const latitude = Math.atan2(y, Math.sqrt(x * x + z * z));
  return { u: cylindricalMap(point).u, v: 0.5 + latitude / Math.PI };
}

export const MAPPINGS = ["planar", "cylindrical", "spherical"] as const;

/** A name, because a function cannot be sent to another thread. */
export type MappingName = (typeof MAPPINGS)[number];

export function mapPoint(mapping: MappingName, point: Point): Uv {
  if (mapping === "planar") return planarMap(point);
  return mapping === "cylindrical" ? cylindricalMap(point) : sphericalMap(point);
}
