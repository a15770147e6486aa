// Given in chapter 22.
import type { Color } from "../image/color";
import type { Vector } from "../math/tuple";
import type { Patch } from "./patch";

/** The weights, for each channel, of the reflected ray's colour and of the refracted ray's. */
export interface Shares {
  readonly mirrored: Color;
  readonly transmitted: Color;
}

/** A formula for the light that a surface sends to the eye. */
export interface IlluminationModel {
  /** The colour under a white light in the unit direction `lightv`, without the ambient term. */
  lit(patch: Patch, lightv: Vector): Color;

  /** The weights of the reflected and refracted rays. A local model has none, and casts no rays. */
  shares?(patch: Patch): Shares;
}
