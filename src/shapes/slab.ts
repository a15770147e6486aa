import type { Point } from "../math/tuple";
import type { Ray } from "./ray";

/** An interval of a ray, from `tmin` to `tmax`. It is empty when `tmin` is the greater. */
export interface Span {
  readonly tmin: number;
  readonly tmax: number;
}

/**
 * The interval in which a ray is inside a slab: between `min` and `max` on one axis, the limits
 * included. `origin` and `direction` are the ray's components on that axis. A ray parallel to the
 * slab is inside for every t, or for none.
 * @chapter 12
 */
export function checkAxis(origin: number, direction: number, min: number, max: number): Span {
  let tmin: number;
  let tmax: number;
  if (direction === 0) {
    // Dividing would give 0 / 0 for a ray that runs along one of the limits.
    const isInside = min <= origin && origin <= max;
    tmin = isInside ? -Infinity : Infinity;
    tmax = -tmin;
  } else {
    // Going backwards, the ray comes to max first.
    tmin = ((direction > 0 ? min : max) - origin) / direction;
    tmax = ((direction > 0 ? max : min) - origin) / direction;
  }
  return { tmin, tmax }; // With one return, V8 need not allocate the result.
}

/**
 * The slab test: the interval in which a ray is inside the box from the corner `min` to the corner
 * `max`. It is empty if the ray misses.
 * @chapter 12
 */
export function checkBox({ origin, direction }: Ray, min: Point, max: Point): Span {
  const x = checkAxis(origin.x, direction.x, min.x, max.x);
  const y = checkAxis(origin.y, direction.y, min.y, max.y);
  const z = checkAxis(origin.z, direction.z, min.z, max.z);

  // The ray is in the box while it is in all three slabs at once.
  return { tmin: Math.max(x.tmin, y.tmin, z.tmin), tmax: Math.min(x.tmax, y.tmax, z.tmax) };
}
