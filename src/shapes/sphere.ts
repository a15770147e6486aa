import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import { solveQuadratic } from "./quadratic";
import type { Ray } from "./ray";
import { Intersection, Shape } from "./shape";

/** The unit sphere: the points 1 unit from (0, 0, 0). */
export class Sphere extends Shape {
  /**
   * Both intersections, the smaller t first, or none. The ray's direction may have any length.
   * @chapter 5
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    // |origin + t·direction|² = 1, multiplied out.
    const fromCenter = vector(origin.x, origin.y, origin.z);
    const a = direction.dot(direction);
    const b = 2 * direction.dot(fromCenter);
    const c = fromCenter.dot(fromCenter) - 1;
    return solveQuadratic(a, b, c).map((t) => new Intersection(t, this));
  }

  /**
   * The outward normal at a point on the sphere.
   * @chapter 6
   */
  localNormalAt({ x, y, z }: Point): Vector {
    return vector(x, y, z);
  }

  /**
   * The smallest box around the sphere.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    return new BoundingBox(point(-1, -1, -1), point(1, 1, 1));
  }
}
