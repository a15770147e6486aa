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
