// Given in chapter 22.
import { WHITE, type Color } from "../image/color";
import type { Vector } from "../math/tuple";
import type { Material } from "../shading/material";
import { grey, maxComponent } from "../textures/color-math";
import { clamp } from "../textures/lerp";
import { dielectricFresnel, metalOf, metalReflectance, unpolarised } from "./fresnel";
import { halfVector, sancer, torranceSparrow } from "./masking-shadowing";
import { MAX_HALF_ANGLE, microfacetDistribution, type Distribution } from "./microfacets";

// A highlight with no width would never be seen.
const LEAST_HALF_ANGLE = 0.001;
const BELOW_ONE = 1 - 1e-12;

/** A spot on a surface, as the eye sees it. The vectors have unit length. */
export class Patch {
  constructor(
    readonly material: Material,
    /** The material's colour at this spot. */
    readonly color: Color,
    readonly normalv: Vector,
    readonly eyev: Vector,
    /** The refractive index on the eye's side. */
    readonly n1: number,
    /** The refractive index on the far side. */
    readonly n2: number,
  ) {}

  /** The material's `roughness`, or else the one that is as tight as its `shininess`. */
  get halfAngle(): number {
    const { roughness, shininess } = this.material;
    const angle = roughness ?? Math.acos(0.5 ** (1 / shininess)) / 2;
    return clamp(angle, LEAST_HALF_ANGLE, MAX_HALF_ANGLE);
  }

  /** How many facets have the unit normal `facet`, by the material's distribution or else `usual`. */
  microfacets(facet: Vector, usual: Distribution): number {
    const cos = this.normalv.dot(facet);
    return cos > 0
      ? microfacetDistribution(this.material.distribution ?? usual, cos, this.halfAngle)
      : 0;
  }

  /** The share of the facets that both the eye and the lamp can see, by the material's `attenuation`. */
  maskingShadowing(lightv: Vector): number {
    const { normalv, eyev } = this;
    if (this.material.attenuation !== "sancer") return torranceSparrow(normalv, eyev, lightv);
    const cosOf = (way: Vector): number => Math.min(normalv.dot(way), BELOW_ONE);
    return sancer(cosOf(eyev), cosOf(lightv), this.halfAngle);
  }

  /** The share of each colour that a smooth piece of this material reflects, by Fresnel's equations. */
  reflectance(cos: number): Color {
    const { metal } = this.material;
    if (!metal) return grey(unpolarised(dielectricFresnel(cos, this.n1, this.n2)));
    return metalReflectance(metal === true ? metalOf(this.color) : metal, cos);
  }

  /** The `reflectance` of the facets that mirror the lamp, scaled so that head on its peak is 1. */
  tint(lightv: Vector): Color {
    const headOn = maxComponent(this.reflectance(1));
    const cos = this.eyev.dot(halfVector(this.eyev, lightv));
    return headOn > 0 ? this.reflectance(cos).times(1 / headOn) : WHITE;
  }
}
