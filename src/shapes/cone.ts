import { vector, type Point, type Vector } from "../math/tuple";
import { solveQuadratic } from "./quadratic";
import type { Ray } from "./ray";
import { RoundShape } from "./round-shape";

/** Two cones that meet tip to tip at the origin: x² + z² = y². */
export class Cone extends RoundShape {
  /**
   * How far the wall is from the axis at height `y`, above or below the tip.
   * @chapter 13
   */
  radiusAt(y: number): number {
    return Math.abs(y);
  }

  /**
   * The values of t at which the ray crosses the endless wall: two or none, or just one for a
   * ray that slopes as the wall does. The ray's direction may have any length.
   * @chapter 13
   */
  wallCrossings({ origin: o, direction: d }: Ray): number[] {
    const a = d.x * d.x - d.y * d.y + d.z * d.z;
    const b = 2 * (o.x * d.x - o.y * d.y + o.z * d.z);
    const c = o.x * o.x - o.y * o.y + o.z * o.z;

    // A big cone makes the direction short and `a` tiny, so judge `a` against the direction.
    const slopesLikeTheWall = Math.abs(a) <= 1e-9 * d.dot(d);
    if (slopesLikeTheWall) return b === 0 ? [] : [-c / b];
    return solveQuadratic(a, b, c);
  }

  /**
   * The direction straight out of the wall at a point on it.
   * @chapter 13
   */
  wallNormalAt({ x, y, z }: Point): Vector {
    const radius = Math.sqrt(x * x + z * z);
    return vector(x, y > 0 ? -radius : radius, z);
  }
}
