import type { Color } from "../image/color";
import type { Point } from "../math/tuple";

/** A lamp with no size. It shines equally in all directions and does not fade with distance. */
export class PointLight {
  constructor(
    public position: Point,
    public intensity: Color,
  ) {}

  /** From chapter 18 on: whether a point can get just a part of its light. */
  get isSoft(): boolean {
    return false;
  }
}
