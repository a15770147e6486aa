import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { paintAt, TwoPaintPattern } from "./pattern";

/** A linear interpolation along x that starts again at every whole number. */
export class GradientPattern extends TwoPaintPattern {
  /**
   * Paint `a` at x = 0, changing evenly into `b` as x nears 1, and so on in both directions.
   * @chapter 10
   */
  colorAt(point: Point): Color {
    const from = paintAt(this.a, point);
    const to = paintAt(this.b, point);
    const fraction = point.x - Math.floor(point.x);
    return from.plus(to.minus(from).times(fraction));
  }
}
