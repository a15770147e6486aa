import type { Point } from "../math/tuple";
import type { Ray } from "./ray";

/** A stretch of a ray, from `tmin` to `tmax`. It is empty when `tmin` is the greater. */
export interface Span {
  readonly tmin: number;
  readonly tmax: number;
}

/**
 * The stretch of a ray that lies between `min` and `max` on one axis, the limits included.
 * `origin` and `direction` are the ray's components on that axis. A ray that does not move on
 * this axis is in between for every t, or for none.
 * @chapter 12
 */
export function checkAxis(origin: number, direction: number, min: number, max: number): Span {
  // Dividing would give 0 / 0 for a ray that runs along one of the limits.
  if (direction === 0) {
    const reach = min <= origin && origin <= max ? Infinity : -Infinity;
    return { tmin: -reach, tmax: reach };
  }

  const atMin = (min - origin) / direction;
  const atMax = (max - origin) / direction;
  return direction > 0 ? { tmin: atMin, tmax: atMax } : { tmin: atMax, tmax: atMin };
}

/**
 * The slab test: the stretch of a ray that lies in the box from the corner `min` to the corner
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
