import { vector, type Point, type Vector } from "../math/tuple";
import { solveQuadratic } from "./quadratic";
import type { Ray } from "./ray";
import { RoundShape } from "./round-shape";

/** A double cone: two cones that meet tip to tip at the origin: x² + z² = y². */
export class Cone extends RoundShape {
  /**
   * How far the wall is from the axis at height `y`, above or below the tip.
   * @chapter 13
   */
  radiusAt(y: number): number {
    return Math.abs(y);
  }

  /**
   * The values of t at which the ray intersects the infinite wall: two or none, or just one for a
   * ray parallel to the wall. The ray's direction may have any length.
   * @chapter 13
   */
  wallCrossings({ origin: o, direction: d }: Ray): number[] {
    const a = d.x * d.x - d.y * d.y + d.z * d.z;
    const b = 2 * (o.x * d.x - o.y * d.y + o.z * d.z);
    const c = o.x * o.x - o.y * o.y + o.z * o.z;

    // A big cone makes the direction short and `a` tiny, so the tolerance is relative to d·d.
    const isParallelToWall = Math.abs(a) <= 1e-9 * d.dot(d);
    if (isParallelToWall) return b === 0 ? [] : [-c / b];
    return solveQuadratic(a, b, c);
  }

  /**
   * The outward normal at a point on the wall, of any length.
   * @chapter 13
   */
  wallNormalAt({ x, y, z }: Point): Vector {
    const radius = Math.sqrt(x * x + z * z);
    return vector(x, y > 0 ? -radius : radius, z);
  }
}
