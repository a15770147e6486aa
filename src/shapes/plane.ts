import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Intersection, Shape } from "./shape";

/** The points where y = 0: an infinite floor. */
export class Plane extends Shape {
  /**
   * The one intersection, or none for a ray that is parallel to the plane, even one that lies in it.
   * @chapter 9
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    if (direction.y === 0) return [];
    const t = -origin.y / direction.y;
    return [new Intersection(t, this)];
  }

  /**
   * The plane's upward unit normal, which is the same at every point.
   * @chapter 9
   */
  localNormalAt(_point: Point): Vector {
    return vector(0, 1, 0);
  }

  /**
   * The smallest box around the plane: flat, and infinite.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    return new BoundingBox(point(-Infinity, 0, -Infinity), point(Infinity, 0, Infinity));
  }
}
