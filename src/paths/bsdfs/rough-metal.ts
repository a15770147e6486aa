import { BLACK, type Color } from "../../image/color";
import type { Patch } from "../../reflectance/patch";
import { reflect } from "../../shading/reflect";
import type { Vector } from "../../math/tuple";
import type { Uv } from "../../textures/uv";
import { halfway } from "../../reflectance/masking-shadowing";
import { bumpRatioSquared } from "../../reflectance/microfacets";
import { around, facetNormal } from "../sampling/warps";
import { bounceTo, type Bounce, type Surface } from "./bsdf";

/** Trowbridge and Reitz's facets, each a mirror with the patch's `reflectance`. */
export class RoughMetal implements Surface {
  readonly isSharp = false;
  readonly strength = 1;
  /** The facets' `bumpRatioSquared`. */
  readonly c2: number;

  constructor(readonly patch: Patch) {
    this.c2 = bumpRatioSquared(patch.halfAngle);
  }

  /** D: the area of the facets with this unit normal, for a unit of surface and of solid angle. */
  facetArea(facet: Vector): number {
    const cos = this.patch.normalv.dot(facet);
    return cos > 0 ? this.c2 / (Math.PI * (cos * cos * (this.c2 - 1) + 1) ** 2) : 0;
  }

  /** G₁, by Smith's rule: the share of the facets that can be seen at an angle with this cosine. */
  seenAt(cos: number): number {
    return (2 * cos) / (cos + Math.sqrt(this.c2 + (1 - this.c2) * cos * cos));
  }

  /**
   * The BRDF times the cosine. Black unless the lamp is in front.
   * @chapter 23
   */
  value(lightv: Vector): Color {
    const { normalv, eyev } = this.patch;
    const cosEye = normalv.dot(eyev);
    const cosLight = normalv.dot(lightv);
    if (cosLight <= 0) return BLACK;

    const facet = halfway(eyev, lightv);
    const area = this.facetArea(facet) * this.seenAt(cosEye) * this.seenAt(cosLight);
    return this.patch.reflectance(eyev.dot(facet)).times(area / (4 * cosEye));
  }

  /**
   * That of the eye's reflection in a `facetNormal`.
   * @chapter 23
   */
  density(lightv: Vector): number {
    const { normalv, eyev } = this.patch;
    const facet = halfway(eyev, lightv);
    return (this.facetArea(facet) * normalv.dot(facet)) / (4 * eyev.dot(facet));
  }

  /**
   * The `bounceTo` the eye's reflection in a `facetNormal`, turned `around` the normal. Nothing if
   * that facet faces away from the eye.
   * @chapter 23
   */
  sample(square: Uv): Bounce | undefined {
    const { normalv, eyev } = this.patch;
    const facet = around(normalv, facetNormal(square, this.c2));
    return eyev.dot(facet) > 0 ? bounceTo(reflect(eyev.negate(), facet), this) : undefined;
  }
}
