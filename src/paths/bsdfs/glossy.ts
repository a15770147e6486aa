import type { Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import { reflect } from "../../shading/reflect";
import { maxComponent } from "../../textures/color-math";
import type { Uv } from "../../textures/uv";
import { samplePhongLobe, toWorld } from "../sampling/warps";
import { sampleToward, type BSDF, type BSDFSample } from "./bsdf";

/** The normalised Phong BRDF. It reflects `gloss` at normal incidence, and never more. */
export class Glossy implements BSDF {
  readonly isDelta = false;
  /** The mirror direction, which is the lobe's axis. */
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
    return maxComponent(this.gloss);
  }

  /**
   * The BRDF times the cosine. Black from behind the surface, and outside the lobe.
   * @chapter 23
   */
  eval(lightv: Vector): Color {
    const { gloss, power } = this;
    const cos = Math.max(this.normalv.dot(lightv), 0);
    return gloss.times((this.pdf(lightv) * cos * (power + 2)) / (power + 1));
  }

  /**
   * The pdf of `samplePhongLobe` round `reflectv`, even behind the surface. It is 0 beyond a right
   * angle from `reflectv`.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    const cos = this.reflectv.dot(lightv);
    return cos > 0 ? ((this.power + 1) * cos ** this.power) / (2 * Math.PI) : 0;
  }

  sample(square: Uv): BSDFSample | undefined {
    return sampleToward(toWorld(this.reflectv, samplePhongLobe(square, this.power)), this);
  }
}
