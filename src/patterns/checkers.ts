import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { paintAt, TwoPaintPattern } from "./pattern";

/** Space filled with unit cubes, no two neighbours alike. */
export class CheckersPattern extends TwoPaintPattern {
  /**
   * Paint `a` in the cube from (0, 0, 0) to (1, 1, 1), and the other paint across every face.
   * @chapter 10
   */
  colorAt(point: Point): Color {
    const steps = Math.floor(point.x) + Math.floor(point.y) + Math.floor(point.z);
    return paintAt(steps % 2 === 0 ? this.a : this.b, point);
  }
}
