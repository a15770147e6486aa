import type { Color } from "../../image/color";
import { peakOf } from "../../textures/color-math";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { around, cosineWeighted } from "../sampling/warps";
import { Bounce, type Surface } from "./bsdf";

/** Lambert's surface, which looks equally bright from all sides. It passes on `albedo` in all. */
export class Matte implements Surface {
  readonly isSharp = false;

  constructor(
    readonly albedo: Color,
    readonly normalv: Vector,
  ) {}

  get strength(): number {
    return peakOf(this.albedo);
  }

  /**
   * The BRDF times the cosine. Black from behind.
   * @chapter 23
   */
  value(lightv: Vector): Color {
    return this.albedo.times(this.density(lightv));
  }

  /**
   * That of `cosineWeighted` round the normal, and 0 behind.
   * @chapter 23
   */
  density(lightv: Vector): number {
    return Math.max(this.normalv.dot(lightv), 0) / Math.PI;
  }

  /**
   * A `cosineWeighted` direction `around` the normal.
   * @chapter 23
   */
  sample(square: Uv): Bounce | undefined {
    const direction = around(this.normalv, cosineWeighted(square));
    return new Bounce(direction, this.albedo, this.density(direction));
  }
}
