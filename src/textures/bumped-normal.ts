import type { Point, Vector } from "../math/tuple";
import type { Shape } from "../shapes/shape";
import type { Bump } from "./bumps";

const MIN_COSINE = 0.01;

/** What `bumpedNormal` needs of a hit's `Computations`. */
export interface ShadingPoint {
  readonly object: Shape;
  readonly overPoint: Point;
  readonly eyev: Vector;
  readonly normalv: Vector;
}

/**
 * The shading normal: `normalv` as `bump` tilts it at `overPoint`, then kept `facing` the geometric
 * normal and, last, the eye. Lighting goes wrong with a normal that faces away from either.
 * @chapter 19
 */
export function bumpedNormal(
  bump: Bump,
  { object, overPoint, eyev, normalv }: ShadingPoint,
): Vector {
  return facing(eyev, facing(normalv, bump.tilt(object, overPoint, normalv)));
}

/** `normal`, bent if need be into the hemisphere around `direction`. Both have unit length. */
export function facing(direction: Vector, normal: Vector): Vector {
  const shortfall = MIN_COSINE - normal.dot(direction);
  return shortfall > 0 ? normal.plus(direction.times(shortfall)).normalize() : normal;
}
