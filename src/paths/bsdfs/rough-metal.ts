import { BLACK, type Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import { halfVector } from "../../reflectance/masking-shadowing";
import { ggxAlphaSquared } from "../../reflectance/microfacets";
import type { Patch } from "../../reflectance/patch";
import { reflect } from "../../shading/reflect";
import type { Uv } from "../../textures/uv";
import { sampleGgxNormal, toWorld } from "../sampling/warps";
import { sampleToward, type BSDF, type BSDFSample } from "./bsdf";

/** Trowbridge and Reitz's facets, each a mirror with the patch's `reflectance`. */
export class RoughMetal implements BSDF {
  readonly isDelta = false;
  readonly strength = 1;
  /** The facets' `ggxAlphaSquared`. */
  readonly alphaSquared: number;

  constructor(readonly patch: Patch) {
    this.alphaSquared = ggxAlphaSquared(patch.halfAngle);
  }

  /** D: the area of the facets with this unit normal, for a unit of surface and of solid angle. */
  distribution(facet: Vector): number {
    const cos = this.patch.normalv.dot(facet);
    return cos > 0
      ? this.alphaSquared / (Math.PI * (cos * cos * (this.alphaSquared - 1) + 1) ** 2)
      : 0;
  }

  /** G₁, by Smith's rule: the share of the facets that can be seen at an angle with this cosine. */
  masking(cos: number): number {
    return (2 * cos) / (cos + Math.sqrt(this.alphaSquared + (1 - this.alphaSquared) * cos * cos));
  }

  /**
   * The BRDF times the cosine. Black unless the lamp is in front.
   * @chapter 23
   */
  eval(lightv: Vector): Color {
    const { normalv, eyev } = this.patch;
    const cosEye = normalv.dot(eyev);
    const cosLight = normalv.dot(lightv);
    if (cosLight <= 0) return BLACK;

    const facet = halfVector(eyev, lightv);
    const area = this.distribution(facet) * this.masking(cosEye) * this.masking(cosLight);
    return this.patch.reflectance(eyev.dot(facet)).times(area / (4 * cosEye));
  }

  /**
   * That of the eye's reflection in a `sampleGgxNormal`.
   * @chapter 23
   */
  pdf(lightv: Vector): number {
    const { normalv, eyev } = this.patch;
    const facet = halfVector(eyev, lightv);
    return (this.distribution(facet) * normalv.dot(facet)) / (4 * eyev.dot(facet));
  }

  /**
   * The `sampleToward` the eye's reflection in a `sampleGgxNormal`, turned `toWorld` the normal. Nothing if
   * that facet faces away from the eye.
   * @chapter 23
   */
  sample(square: Uv): BSDFSample | undefined {
    const { normalv, eyev } = this.patch;
    const facet = toWorld(normalv, sampleGgxNormal(square, this.alphaSquared));
    return eyev.dot(facet) > 0 ? sampleToward(reflect(eyev.negate(), facet), this) : undefined;
  }
}
