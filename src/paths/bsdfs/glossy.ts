import type { Color } from "../../image/color";
import { peakOf } from "../../textures/color-math";
import { reflect } from "../../shading/reflect";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { around, inLobe } from "../sampling/warps";
import { bounceTo, type Bounce, type Surface } from "./bsdf";

/** Phong's highlight, scaled so that it passes on `gloss` head on, and never more. */
export class Glossy implements Surface {
  readonly isSharp = false;
  /** The middle of the lobe. */
  readonly reflectv: Vector;

  constructor(
    readonly gloss: Color,
    readonly power: number,
    readonly normalv: Vector,
    eyev: Vector,
  ) {
    this.reflectv = reflect(eyev.negate(), normalv);
  }

  get strength(): number {
    return peakOf(this.gloss);
  }

  /**
   * The BRDF times the cosine. Black from behind the surface, and outside the lobe.
   * @chapter 23
   */
  value(lightv: Vector): Color {
    const { gloss, power } = this;
    const cos = Math.max(this.normalv.dot(lightv), 0);
    return gloss.times((this.density(lightv) * cos * (power + 2)) / (power + 1));
  }

  /**
   * That of `inLobe` round `reflectv`, even behind the surface. 0 beyond a right angle from it.
   * @chapter 23
   */
  density(lightv: Vector): number {
    const cos = this.reflectv.dot(lightv);
    return cos > 0 ? ((this.power + 1) * cos ** this.power) / (2 * Math.PI) : 0;
  }

  sample(square: Uv): Bounce | undefined {
    return bounceTo(around(this.reflectv, inLobe(square, this.power)), this);
  }
}
