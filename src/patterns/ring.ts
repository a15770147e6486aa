import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { paintAt, TwoPaintPattern } from "./pattern";

/** Rings one unit wide around the y axis. */
export class RingPattern extends TwoPaintPattern {
  /**
   * Paint `a` up to 1 unit from the y axis, then `b` up to 2, and so on.
   * @chapter 10
   */
  colorAt(point: Point): Color {
    const ring = Math.floor(Math.sqrt(point.x * point.x + point.z * point.z));
    return paintAt(ring % 2 === 0 ? this.a : this.b, point);
  }
}
