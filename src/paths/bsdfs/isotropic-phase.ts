import type { Color } from "../../image/color";
import { peakOf } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { inCone } from "../sampling/warps";
import { Bounce, type Surface } from "./bsdf";

const EVERY_WAY = 1 / (4 * Math.PI);

/** A droplet of fog. It has no normal, and scatters `albedo` evenly in all directions. */
export class Haze implements Surface {
  readonly isSharp = false;

  constructor(readonly albedo: Color) {}

  get strength(): number {
    return peakOf(this.albedo);
  }

  value(): Color {
    return this.albedo.times(EVERY_WAY);
  }

  density(): number {
    return EVERY_WAY;
  }

  sample(square: Uv): Bounce {
    return new Bounce(inCone(square, -1), this.albedo, EVERY_WAY);
  }
}
