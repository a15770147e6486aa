import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { paintAt, TwoPaintPattern } from "./pattern";

/** Two paints laid over each other, like the threads of a tartan. */
export class BlendPattern extends TwoPaintPattern {
  /**
   * Equal parts of `a` and `b`.
   * @chapter 10
   */
  colorAt(point: Point): Color {
    return paintAt(this.a, point).plus(paintAt(this.b, point)).times(0.5);
  }
}
