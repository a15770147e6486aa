import type { Vector } from "../math/tuple";

/**
 * The direction in which `incoming` leaves a mirror. `normal` has unit length;
 * the result is as long as `incoming`.
 * @chapter 6
 */
export function reflect(incoming: Vector, normal: Vector): Vector {
  return incoming.minus(normal.times(2 * incoming.dot(normal)));
}
