import type { Matrix } from "../math/matrix";
import type { Point, Vector } from "../math/tuple";

/** A line with a starting point. Places along it are named by `t`, in lengths of `direction`. */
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
   * A new ray: this one as `matrix` moves it. Each `t` must still name the same spot on the line.
   * @chapter 5
   */
  transform(matrix: Matrix): Ray {
    return new Ray(matrix.timesTuple(this.origin), matrix.timesTuple(this.direction));
  }
}
