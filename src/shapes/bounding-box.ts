import { EPSILON } from "../math/epsilon";
import type { Matrix } from "../math/matrix";
import { point, type Point } from "../math/tuple";
import type { Ray } from "./ray";
import { checkBox } from "./slab";

/** An axis-aligned bounding box (AABB), never changed once made. It may be infinite. */
export class BoundingBox {
  constructor(
    readonly min: Point,
    readonly max: Point,
  ) {}

  /**
   * The box that holds nothing, so that adding a point to it gives a box of just that point.
   * Its `min` is Infinity on every axis, and its `max` is -Infinity.
   * @chapter 14
   */
  static empty(): BoundingBox {
    return new BoundingBox(
      point(Infinity, Infinity, Infinity),
      point(-Infinity, -Infinity, -Infinity),
    );
  }

  /**
   * The smallest box that holds this one and `other`. Either may be empty.
   * @chapter 14
   */
  plusBox({ min, max }: BoundingBox): BoundingBox {
    return new BoundingBox(
      point(Math.min(this.min.x, min.x), Math.min(this.min.y, min.y), Math.min(this.min.z, min.z)),
      point(Math.max(this.max.x, max.x), Math.max(this.max.y, max.y), Math.max(this.max.z, max.z)),
    );
  }

  /**
   * The smallest box that holds this one and the point `p`.
   * @chapter 14
   */
  plusPoint(p: Point): BoundingBox {
    return this.plusBox(new BoundingBox(p, p));
  }

  /**
   * Whether `p` is inside this box or on its surface.
   * @chapter 14
   */
  containsPoint(p: Point): boolean {
    const { min, max } = this;
    return (
      min.x <= p.x && p.x <= max.x && min.y <= p.y && p.y <= max.y && min.z <= p.z && p.z <= max.z
    );
  }

  /**
   * Whether all of `other` is inside this box or on its surface.
   * @chapter 14
   */
  containsBox(other: BoundingBox): boolean {
    return this.containsPoint(other.min) && this.containsPoint(other.max);
  }

  /**
   * The smallest box that holds this one, transformed by `matrix`. An infinite box must not
   * turn into NaN, and may come out larger than it need be. An empty box stays empty.
   * @chapter 14
   */
  transform(matrix: Matrix): BoundingBox {
    const isEmpty = this.min.x > this.max.x;
    if (isEmpty) return this;

    // Arvo's method: each row of the matrix gives the range of one new coordinate.
    const x = rangeOfRow(matrix, 0, this);
    const y = rangeOfRow(matrix, 1, this);
    const z = rangeOfRow(matrix, 2, this);
    return new BoundingBox(point(x.low, y.low, z.low), point(x.high, y.high, z.high));
  }

  /**
   * Whether the ray's line passes through this box, which may be flat.
   * @chapter 14
   */
  intersects(ray: Ray): boolean {
    const { tmin, tmax } = checkBox(ray, this.min, this.max);
    // EPSILON errs towards a hit: a false hit only costs time, but a false miss leaves a hole.
    return tmin <= tmax + EPSILON;
  }
}

/** The lowest and highest value of one row of `matrix` times a point, over all points in `box`. */
function rangeOfRow(matrix: Matrix, row: number, box: BoundingBox): { low: number; high: number } {
  let low = matrix.at(row, 3);
  let high = low;
  const min = [box.min.x, box.min.y, box.min.z];
  const max = [box.max.x, box.max.y, box.max.z];
  for (let column = 0; column < 3; column++) {
    const factor = matrix.at(row, column);
    if (factor === 0) continue; // 0 × Infinity would be NaN.
    low += Math.min(factor * min[column], factor * max[column]);
    high += Math.max(factor * min[column], factor * max[column]);
  }
  return { low, high };
}
