import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Intersection, Shape } from "./shape";
import { checkBox } from "./slab";

/** The box from -1 to 1 on every axis. */
export class Cube extends Shape {
  /**
   * The intersections where the ray enters the cube and where it leaves, or none. A cube that is
   * wholly behind the ray may give none.
   * @chapter 12
   */
  localIntersect(ray: Ray): Intersection[] {
    const { tmin, tmax } = checkBox(ray, point(-1, -1, -1), point(1, 1, 1));
    if (tmin > tmax) return [];
    return [new Intersection(tmin, this), new Intersection(tmax, this)];
  }

  /**
   * The normal of the face that the point is on, give or take a rounding error. On an edge,
   * x comes before y and y before z.
   * @chapter 12
   */
  localNormalAt({ x, y, z }: Point): Vector {
    const largest = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
    if (largest === Math.abs(x)) return vector(Math.sign(x), 0, 0);
    if (largest === Math.abs(y)) return vector(0, Math.sign(y), 0);
    return vector(0, 0, Math.sign(z));
  }

  /**
   * The smallest box around the cube.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    return new BoundingBox(point(-1, -1, -1), point(1, 1, 1));
  }
}
