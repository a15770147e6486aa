import { Transform, translation } from "../math/transformations";
import type { Point, Vector } from "../math/tuple";

/**
 * The look-at transform, from world space to camera space: an eye at `from`, looking at `to`, ends
 * up at the origin looking along -z. `up` says roughly which way is up, and may have any length.
 * @chapter 7
 */
export function viewTransform(from: Point, to: Point, up: Vector): Transform {
  const forward = to.minus(from).normalize();
  // `left` is not normalised: scenes written for the book are framed for exactly this matrix.
  const left = forward.cross(up.normalize());
  const trueUp = left.cross(forward);

  const orientation = new Transform([
    [left.x, left.y, left.z, 0],
    [trueUp.x, trueUp.y, trueUp.z, 0],
    [-forward.x, -forward.y, -forward.z, 0],
    [0, 0, 0, 1],
  ]);
  return translation(-from.x, -from.y, -from.z).followedBy(orientation);
}
