import type { Matrix } from "../math/matrix";
import type { Point, Vector } from "../math/tuple";

/** A line with a starting point. The parameter `t` measures along it, in lengths of `direction`. */
export class Ray {
  constructor(
    readonly origin: Point,
    readonly direction: Vector,
  ) {}

  /**
   * The point at `t`. A negative `t` lies behind the origin.
   * @chapter 5
   */
  position(t: number): Point {
    return this.origin.plus(this.direction.times(t));
  }

  /**
   * A new ray: this one transformed by `matrix`. Its point at each `t` must be this ray's point at
   * that `t`, transformed.
   * @chapter 5
   */
  transform(matrix: Matrix): Ray {
    return new Ray(matrix.timesTuple(this.origin), matrix.timesTuple(this.direction));
  }
}
