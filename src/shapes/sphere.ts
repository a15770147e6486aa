import { BoundingBox } from "./bounding-box";
import { solveQuadratic } from "./quadratic";
import type { Probe } from "../bvh/mutable-ray";
import type { Ray } from "./ray";
import { point, vector, type Point, type Vector } from "../math/tuple";
import { Intersection, Shape, type Query } from "./shape";

/** The points 1 unit from the origin. */
export class Sphere extends Shape {
  /**
   * Both crossings, the smaller t first, or none. The ray's direction may have any length.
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
   * The direction straight out of the sphere at a point on it.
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

  /**
   * Offers both crossings, if there are any, without making a tuple or a list.
   * @chapter 17
   */
  override search(probe: Probe, query: Query): void {
    const { ox, oy, oz, dx, dy, dz } = this.localProbe(probe);
    const a = dx * dx + dy * dy + dz * dz;
    const b = 2 * (dx * ox + dy * oy + dz * oz);
    const c = ox * ox + oy * oy + oz * oz - 1;
    const discriminant = b * b - 4 * a * c;
    if (discriminant < 0) return;

    const root = Math.sqrt(discriminant);
    query.offer((-b - root) / (2 * a), this, 0, 0);
    query.offer((-b + root) / (2 * a), this, 0, 0);
  }
}
