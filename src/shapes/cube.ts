import { BoundingBox } from "./bounding-box";
import type { Probe } from "../bvh/mutable-ray";
import type { Ray } from "./ray";
import { checkAxis } from "./slab";
import { point, vector, type Point, type Vector } from "../math/tuple";
import { Intersection, Shape, type Query } from "./shape";

/** The box from -1 to 1 on every axis. */
export class Cube extends Shape {
  /**
   * Where the ray enters the cube and where it leaves, or nothing.
   * @chapter 12
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    const x = checkAxis(origin.x, direction.x, -1, 1);
    const y = checkAxis(origin.y, direction.y, -1, 1);
    const z = checkAxis(origin.z, direction.z, -1, 1);

    // The ray is in the cube while it is in all three slabs at once.
    const enter = Math.max(x.tmin, y.tmin, z.tmin);
    const leave = Math.min(x.tmax, y.tmax, z.tmax);
    if (enter > leave) return [];
    return [new Intersection(enter, this), new Intersection(leave, this)];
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

  /**
   * Offers where the ray enters and where it leaves, if it does, without making a span or a list.
   * @chapter 17
   */
  override search(probe: Probe, query: Query): void {
    const { ox, oy, oz, dx, dy, dz } = this.localProbe(probe);
    const enter = Math.max(entering(ox, dx), entering(oy, dy), entering(oz, dz));

    // A ray leaves where it would enter, going the other way.
    const leave = -Math.max(entering(ox, -dx), entering(oy, -dy), entering(oz, -dz));
    if (enter > leave) return;
    query.offer(enter, this, 0, 0);
    query.offer(leave, this, 0, 0);
  }
}

/** `checkAxis(origin, direction, -1, 1).tmin` */
function entering(origin: number, direction: number): number {
  if (direction === 0) return Math.abs(origin) <= 1 ? -Infinity : Infinity;
  return ((direction > 0 ? -1 : 1) - origin) / direction;
}
