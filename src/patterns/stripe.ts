import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { paintAt, TwoPaintPattern } from "./pattern";

/** Stripes one unit wide, side by side along x. */
export class StripePattern extends TwoPaintPattern {
  /**
   * Paint `a` from x = 0 up to 1, then `b` up to 2, and so on in both directions.
   * @chapter 10
   */
  colorAt(point: Point): Color {
    const stripe = Math.floor(point.x);
    return paintAt(stripe % 2 === 0 ? this.a : this.b, point);
  }
}
