import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "./bounding-box";
import type { Ray } from "./ray";
import { Intersection, Shape, type ShapeOptions } from "./shape";

export interface RoundShapeOptions extends ShapeOptions {
  /** The y at which the shape is cut off below. Default: -Infinity. */
  minimum?: number;
  /** The y at which the shape is cut off above. Default: Infinity. */
  maximum?: number;
  /** Whether caps cover the cut ends. Default: false. */
  closed?: boolean;
}

/** The base class of cylinders and cones: a wall around the y axis, truncated and perhaps capped. */
export abstract class RoundShape extends Shape {
  closed: boolean;
  private bottom: number;
  private top: number;

  constructor(options: RoundShapeOptions = {}) {
    super(options);
    this.bottom = options.minimum ?? -Infinity;
    this.top = options.maximum ?? Infinity;
    this.closed = options.closed ?? false;
    if (!(this.bottom <= this.top)) {
      throw new RangeError(`minimum (${this.bottom}) must not be above maximum (${this.top})`);
    }
  }

  get minimum(): number {
    return this.bottom;
  }

  set minimum(y: number) {
    this.bottom = y;
    this.changed();
  }

  get maximum(): number {
    return this.top;
  }

  set maximum(y: number) {
    this.top = y;
    this.changed();
  }

  /** How far the wall is from the axis at height `y`. */
  abstract radiusAt(y: number): number;

  /** The values of t at which a ray intersects the wall, ignoring `minimum` and `maximum`. */
  abstract wallCrossings(localRay: Ray): number[];

  /** The outward normal at a point on the wall, of any length. */
  abstract wallNormalAt(localPoint: Point): Vector;

  /**
   * The intersections with the wall strictly between `minimum` and `maximum`, and with the caps.
   * @chapter 13
   */
  localIntersect(ray: Ray): Intersection[] {
    const xs = this.intersectCaps(ray);
    for (const t of this.wallCrossings(ray)) {
      const y = ray.origin.y + t * ray.direction.y;
      if (this.minimum < y && y < this.maximum) xs.push(new Intersection(t, this));
    }
    return xs;
  }

  /**
   * The intersections with the discs that close the two ends, their rims included. An open shape
   * has no caps, and neither has an end at infinity.
   * @chapter 13
   */
  intersectCaps({ origin, direction }: Ray): Intersection[] {
    const xs: Intersection[] = [];
    if (!this.closed) return xs;

    for (const y of [this.minimum, this.maximum]) {
      const t = (y - origin.y) / direction.y;
      if (!Number.isFinite(t)) continue; // Parallel to the cap, or this end is at infinity.

      const x = origin.x + t * direction.x;
      const z = origin.z + t * direction.z;
      if (x * x + z * z <= this.radiusAt(y) ** 2) xs.push(new Intersection(t, this));
    }
    return xs;
  }

  /**
   * The normal of the cap or the wall, whichever the point is on, give or take a rounding error.
   * @chapter 13
   */
  localNormalAt(p: Point): Vector {
    if (this.closed) {
      // Choosing the nearest part needs no tolerance, so it works at every scale.
      const toWall = Math.abs(Math.sqrt(p.x * p.x + p.z * p.z) - this.radiusAt(p.y));
      const toTop = Math.abs(p.y - this.maximum);
      const toBottom = Math.abs(p.y - this.minimum);
      const isOnCap = Math.min(toTop, toBottom) < toWall;
      if (isOnCap) return toTop <= toBottom ? vector(0, 1, 0) : vector(0, -1, 0);
    }
    return this.wallNormalAt(p);
  }

  /**
   * The smallest box around the cylinder or cone.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    const radius = Math.max(this.radiusAt(this.minimum), this.radiusAt(this.maximum));
    return new BoundingBox(
      point(-radius, this.minimum, -radius),
      point(radius, this.maximum, radius),
    );
  }
}
