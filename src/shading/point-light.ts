// Given in chapter 6.
import type { Color } from "../image/color";
import type { Point } from "../math/tuple";

/** A light with no size. It shines equally in all directions and does not fade with distance. */
export class PointLight {
  constructor(
    public position: Point,
    public intensity: Color,
  ) {}
}
