import type { Color } from "../../src/image/color";
import { rotationY } from "../../src/math/transformations";
import type { Point } from "../../src/math/tuple";
import { paintAt, Pattern, type Paint } from "../../src/patterns/pattern";

/** A sky turned about the y axis, and with its radiance scaled. */
export class AdjustedSky extends Pattern {
  constructor(
    readonly paint: Paint,
    turn: number,
    readonly strength: number,
  ) {
    super({ transform: rotationY(turn) });
  }

  colorAt(point: Point): Color {
    return paintAt(this.paint, point).times(this.strength);
  }
}
