import type { Point, Vector } from "../math/tuple";
import type { Shape } from "../shapes/shape";
import type { Bump } from "./bumps";

const LEAST_COSINE = 0.01;

/** What `bumpedNormal` needs of a hit's `Computations`. */
export interface Spot {
  readonly object: Shape;
  readonly overPoint: Point;
  readonly eyev: Vector;
  readonly normalv: Vector;
}

/**
 * The hit's normal as `bump` tilts it at `overPoint`, and then kept `facing` both the true normal
 * and, last, the eye. Nobody sees the back of a real bump, and shading cannot cope with one.
 * @chapter 19
 */
export function bumpedNormal(bump: Bump, { object, overPoint, eyev, normalv }: Spot): Vector {
  return facing(eyev, facing(normalv, bump.tilt(object, overPoint, normalv)));
}

/** `normal`, turned if need be until it is on the same side as `way`. Both have unit length. */
export function facing(way: Vector, normal: Vector): Vector {
  const shortfall = LEAST_COSINE - normal.dot(way);
  return shortfall > 0 ? normal.plus(way.times(shortfall)).normalize() : normal;
}
