import { BoundingBox } from "../math/bounding-box";
import type { Probe } from "../math/probe";
import type { Ray } from "../math/ray";
import { point, vector, type Point, type Vector } from "../math/tuple";
import { Intersection, Shape, type Query } from "./shape";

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

  /**
   * Offers the one crossing, if there is one. Every ray is tried on every plane, so it pays to work
   * out only the y of the local ray, from the second row of `this.inverse.cells`.
   * @chapter 17
   */
  override search({ ox, oy, oz, dx, dy, dz }: Probe, query: Query): void {
    const m = this.inverse.cells;
    const height = m[4] * ox + m[5] * oy + m[6] * oz + m[7];
    const climb = m[4] * dx + m[5] * dy + m[6] * dz;
    if (climb !== 0) query.offer(-height / climb, this, 0, 0);
  }
}
