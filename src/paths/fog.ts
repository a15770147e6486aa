import type { Color } from "../image/color";
import { vector } from "../math/tuple";
import { solveQuadratic } from "../shapes/quadratic";
import type { Ray } from "../shapes/ray";
import { grey, maxComponent } from "../textures/color-math";

export interface FogOptions {
  /** The albedo: the fraction of light that is scattered, not absorbed. Default: 0.9 of each. */
  color?: Color;
  /** It fills a sphere of this radius round the origin. Default: Infinity, which hides the sky. */
  radius?: number;
}

declare module "../scene/world" {
  interface WorldOptions {
    /** Only path tracing sees it. */
    fog?: Fog;
  }
  interface World {
    fog: Fog | undefined;
  }
}

/** The interval of a ray that is in the fog. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
}

const NOWHERE: Stretch = { start: 0, length: 0 };

/** A homogeneous participating medium, which scatters light equally in all directions. */
export class Fog {
  readonly color: Color;
  readonly radius: number;

  constructor(
    /** The extinction coefficient: the mean number of scattering events per unit of length. */
    readonly density: number,
    { color = grey(0.9), radius = Infinity }: FogOptions = {},
  ) {
    if (!(density > 0 && density < Infinity)) {
      throw new RangeError(`A fog's density is above 0, not ${density}`);
    }
    if (!(radius > 0)) throw new RangeError(`A fog's radius is above 0, not ${radius}`);
    if (!(maxComponent(color) <= 1 && maxComponent(color.times(-1)) <= 0)) {
      throw new RangeError("A fog's colour has channels from 0 to 1");
    }
    this.color = color;
    this.radius = radius;
  }

  /** The part in the fog of a ray with unit direction, between its origin and `distance`. */
  stretchOf({ origin, direction }: Ray, distance: number): Stretch {
    if (this.radius === Infinity) return { start: 0, length: distance };

    const oc = vector(origin.x, origin.y, origin.z);
    const roots = solveQuadratic(1, 2 * oc.dot(direction), oc.dot(oc) - this.radius ** 2);
    if (roots.length < 2) return NOWHERE;
    const start = Math.max(roots[0], 0);
    return { start, length: Math.max(Math.min(roots[1], distance) - start, 0) };
  }

  /**
   * The fraction of light that travels `distance` along the ray with no scattering event.
   * @chapter 23
   */
  transmittance(ray: Ray, distance: number): number {
    return Math.exp(-this.density * this.stretchOf(ray, distance).length);
  }

  /**
   * The t of the ray's first scattering event, or `undefined` if it gets to `distance` or out of
   * the fog first. The random number `u`, from 0 to 1, decides: the chance of getting past any t
   * is the `transmittance` up to it.
   * @chapter 23
   */
  sampleScattering(ray: Ray, distance: number, u: number): number | undefined {
    const { start, length } = this.stretchOf(ray, distance);
    const freePath = -Math.log(1 - u) / this.density;
    return freePath < length ? start + freePath : undefined;
  }
}
