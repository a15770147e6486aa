import type { TriangleOptions } from "../../runtime/support/extensions";
import type { Point, Vector } from "../math/tuple";
import type { Intersection } from "./shape";
import { Triangle } from "./triangle";

/** A triangle with a normal at each corner. It is as flat as any other, but shaded as if curved. */
export class SmoothTriangle extends Triangle {
  constructor(
    p1: Point,
    p2: Point,
    p3: Point,
    readonly n1: Vector,
    readonly n2: Vector,
    readonly n3: Vector,
    options: TriangleOptions = {},
  ) {
    super(p1, p2, p3, options);
  }

  /**
   * The shading normal: the corners' normals, interpolated with the hit's barycentric coordinates
   * `u` and `v`. Without a hit, the normal of the face.
   * @chapter 15
   */
  override localNormalAt(_point: Point, hit?: Intersection): Vector {
    if (!hit) return this.normal;

    const { u, v } = hit;
    const w = 1 - u - v;
    return this.n1.times(w).plus(this.n2.times(u)).plus(this.n3.times(v));
  }
}
