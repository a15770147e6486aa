import type { Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";

/** Where a path goes next. */
export class BSDFSample {
  constructor(
    readonly direction: Vector,
    /** What the light from there counts for: the surface's `value`, over `density`. */
    readonly weight: Color,
    /** How likely the direction was, for each unit of solid angle. Infinity for a sharp surface. */
    readonly pdf: number,
    readonly isTransmission = false,
  ) {}
}

/** How one spot, seen from one direction, scatters light. Directions have unit length and lead away. */
export interface BSDF {
  /** About how much of the light it passes on. */
  readonly strength: number;
  /** Whether it takes light from single directions alone, so that aiming at a lamp is no use. */
  readonly isDelta: boolean;

  /** The share of the light from `lightv` that goes to the eye: the BRDF times the cosine. */
  eval(lightv: Vector): Color;

  /** How likely `sample` is to choose `lightv`, for each unit of solid angle. */
  pdf(lightv: Vector): number;

  /** A direction for a point of the unit square. Nothing if the path ends here. */
  sample(square: Uv): BSDFSample | undefined;
}

/**
 * The bounce in a direction that the surface has chosen. Nothing if its density there is 0.
 * @chapter 23
 */
export function sampleToward(direction: Vector, surface: BSDF): BSDFSample | undefined {
  const density = surface.pdf(direction);
  if (density === 0) return undefined;
  return new BSDFSample(direction, surface.eval(direction).times(1 / density), density);
}
