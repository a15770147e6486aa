// Given in chapter 22.
import type { Color } from "../image/color";
import type { Vector } from "../math/tuple";
import type { Patch } from "./patch";

/** How much of each colour comes to the eye from the mirrored ray, and from the refracted one. */
export interface Shares {
  readonly mirrored: Color;
  readonly transmitted: Color;
}

/** One answer to how a surface looks. */
export interface IlluminationModel {
  /** What a white lamp in the unit direction `lightv` sends to the eye, without any ambient light. */
  lit(patch: Patch, lightv: Vector): Color;

  /** A model without this sees lamps alone, and no other surface. */
  shares?(patch: Patch): Shares;
}
