import type { Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";

/** A direction that a BSDF has sampled, in which a path goes on. */
export class BSDFSample {
  constructor(
    readonly direction: Vector,
    /** What the throughput is multiplied by: the BSDF's `eval` over `pdf`. */
    readonly weight: Color,
    /** The direction's pdf, per unit of solid angle. Infinity for a delta BSDF. */
    readonly pdf: number,
    readonly isTransmission = false,
  ) {}
}

/**
 * A bidirectional scattering distribution function: how one point, seen from one direction,
 * reflects and transmits light. Directions have unit length and lead away from the point.
 */
export interface BSDF {
  /** Roughly its albedo. A `Mixture` picks among its parts in proportion to this. */
  readonly strength: number;
  /**
   * Whether it is perfectly specular: 0 in all but single directions, which only `sample` finds.
   */
  readonly isDelta: boolean;

  /** The BSDF for light from `lightv`, times the cosine between `lightv` and the normal. */
  eval(lightv: Vector): Color;

  /** The pdf, per unit of solid angle, with which `sample` chooses `lightv`. */
  pdf(lightv: Vector): number;

  /** Samples a direction, from a point of the unit square. `undefined` if the path ends here. */
  sample(square: Uv): BSDFSample | undefined;
}

/**
 * The sample, with its weight and pdf, for a direction that `bsdf` has chosen. `undefined` if the
 * pdf there is 0.
 * @chapter 23
 */
export function sampleToward(direction: Vector, bsdf: BSDF): BSDFSample | undefined {
  const pdf = bsdf.pdf(direction);
  if (pdf === 0) return undefined;
  return new BSDFSample(direction, bsdf.eval(direction).times(1 / pdf), pdf);
}
