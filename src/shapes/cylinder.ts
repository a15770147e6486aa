import { vector, type Point, type Vector } from "../math/tuple";
import { solveQuadratic } from "./quadratic";
import type { Ray } from "./ray";
import { RoundShape } from "./round-shape";

/** The points 1 unit from the y axis: x² + z² = 1. */
export class Cylinder extends RoundShape {
  radiusAt(_y: number): number {
    return 1;
  }

  /**
   * Both values of t at which the ray intersects the infinite wall, or none.
   * @chapter 13
   */
  wallCrossings({ origin: o, direction: d }: Ray): number[] {
    const a = d.x * d.x + d.z * d.z;
    if (a === 0) return []; // The ray is parallel to the axis.

    const b = 2 * (o.x * d.x + o.z * d.z);
    const c = o.x * o.x + o.z * o.z - 1;
    return solveQuadratic(a, b, c);
  }

  /**
   * The outward normal at a point on the wall.
   * @chapter 13
   */
  wallNormalAt({ x, z }: Point): Vector {
    return vector(x, 0, z);
  }
}
