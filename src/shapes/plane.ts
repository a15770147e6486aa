import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Intersection, Shape } from "./shape";

/** The points where y = 0: a floor without end. */
export class Plane extends Shape {
  /**
   * The one crossing, or none for a ray that runs alongside the plane or in it.
   * @chapter 9
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    if (direction.y === 0) return [];
    return [new Intersection(-origin.y / direction.y, this)];
  }

  /**
   * The unit vector that points up from the plane, wherever it is asked for.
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
