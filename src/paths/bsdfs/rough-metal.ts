import { BLACK, type Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import { halfVector } from "../../reflectance/masking-shadowing";
import { ggxAlphaSquared } from "../../reflectance/microfacets";
import type { Patch } from "../../reflectance/patch";
import { reflect } from "../../shading/reflect";
import type { Uv } from "../../textures/uv";
import { sampleGgxNormal, toWorld } from "../sampling/warps";
import { sampleToward, type BSDF, type BSDFSample } from "./bsdf";

/** A conductor's microfacet BRDF: the GGX distribution, with the patch's Fresnel `reflectance`. */
export class RoughMetal implements BSDF {
  readonly isDelta = false;
  readonly strength = 1;
  /** α², from `ggxAlphaSquared`. */
  readonly alphaSquared: number;

  constructor(readonly patch: Patch) {
    this.alphaSquared = ggxAlphaSquared(patch.halfAngle);
  }

  /** D, normalised: the area of microfacets with this normal, per unit of area and solid angle. */
  distribution(halfv: Vector): number {
    const cos = this.patch.normalv.dot(halfv);
    return cos > 0
      ? this.alphaSquared / (Math.PI * (cos * cos * (this.alphaSquared - 1) + 1) ** 2)
      : 0;
  }

  /** Smith's G₁: the fraction of microfacets that are visible at an angle with this cosine. */
  masking(cos: number): number {
    return (2 * cos) / (cos + Math.sqrt(this.alphaSquared + (1 - this.alphaSquared) * cos * cos));
  }

  /**
   * The BRDF times the cosine. Black unless the light is in front.
   * @chapter 23
   */
  eval(lightv: Vector): Color {
    const { normalv, eyev } = this.patch;
    const cosEye = normalv.dot(eyev);
    const cosLight = normalv.dot(lightv);
    if (cosLight <= 0) return BLACK;

    const halfv = halfVector(eyev, lightv);
    const dg = this.distribution(halfv) * this.masking(cosEye) * this.masking(cosLight);
    return this.patch.reflectance(eyev.dot(halfv)).times(dg / (4 * cosEye));
  }

  /**
   * The pdf of the direction that `sample` gives, which is not that of its microfacet normal.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    const { normalv, eyev } = this.patch;
    const halfv = halfVector(eyev, lightv);
    return (this.distribution(halfv) * normalv.dot(halfv)) / (4 * eyev.dot(halfv));
  }

  /**
   * Takes a microfacet normal with the pdf of `sampleGgxNormal` round the patch's normal, and gives
   * the `sampleToward` the eye's reflection in it. `undefined` if the microfacet faces away from
   * the eye.
   * @chapter 23
   */
  sample(square: Uv): BSDFSample | undefined {
    const { normalv, eyev } = this.patch;
    const halfv = toWorld(normalv, sampleGgxNormal(square, this.alphaSquared));
    return eyev.dot(halfv) > 0 ? sampleToward(reflect(eyev.negate(), halfv), this) : undefined;
  }
}
