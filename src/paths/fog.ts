import type { Color } from "../image/color";
import { vector } from "../math/tuple";
import { solveQuadratic } from "../shapes/quadratic";
import type { Ray } from "../shapes/ray";
import { grey, maxComponent } from "../textures/color-math";

export interface FogOptions {
  /** The share of the light that a droplet scatters, and does not absorb. Default: 0.9 of each. */
  color?: Color;
  /** It fills the ball of this radius round the origin. Default: Infinity, which hides the sky. */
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

/** The part of a ray that is in the fog. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
}

const NOWHERE: Stretch = { start: 0, length: 0 };

/** Droplets that are equally thick everywhere. */
export class Fog {
  readonly color: Color;
  readonly radius: number;

  constructor(
    /** How many droplets a ray meets, on average, in a unit of length. */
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

  /** Of a ray with unit direction, from its origin to `distance`. */
  stretchOf({ origin, direction }: Ray, distance: number): Stretch {
    if (this.radius === Infinity) return { start: 0, length: distance };

    const out = vector(origin.x, origin.y, origin.z);
    const crossings = solveQuadratic(1, 2 * out.dot(direction), out.dot(out) - this.radius ** 2);
    if (crossings.length < 2) return NOWHERE;
    const start = Math.max(crossings[0], 0);
    return { start, length: Math.max(Math.min(crossings[1], distance) - start, 0) };
  }

  /**
   * The share of light that gets `distance` along the ray without meeting a droplet.
   * @chapter 23
   */
  transmittance(ray: Ray, distance: number): number {
    return Math.exp(-this.density * this.stretchOf(ray, distance).length);
  }

  /**
   * The t at which the ray meets a droplet, or nothing if it gets to `distance` first. `chance`
   * runs from 0 to 1, and is the share of all rays that meet one sooner.
   * @chapter 23
   */
  sampleScattering(ray: Ray, distance: number, chance: number): number | undefined {
    const { start, length } = this.stretchOf(ray, distance);
    const flight = -Math.log(1 - chance) / this.density;
    return flight < length ? start + flight : undefined;
  }
}
