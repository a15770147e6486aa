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
const MIN_HALF_ANGLE = 0.001;
const BELOW_ONE = 1 - 1e-12;

/** A shading point: a point of a surface, seen from one direction. Vectors have unit length. */
export class Patch {
  constructor(
    readonly material: Material,
    /** The material's colour at this point. */
    readonly color: Color,
    readonly normalv: Vector,
    readonly eyev: Vector,
    /** The refractive index on the eye's side. */
    readonly n1: number,
    /** The refractive index on the far side. */
    readonly n2: number,
  ) {}

  /** The tilt at which D is ½: the material's `roughness`, or else what matches its `shininess`. */
  get halfAngle(): number {
    const { roughness, shininess } = this.material;
    const angle = roughness ?? Math.acos(0.5 ** (1 / shininess)) / 2;
    return clamp(angle, MIN_HALF_ANGLE, MAX_HALF_ANGLE);
  }

  /** D for the unit microfacet normal `halfv`, by the material's `distribution` or `fallback`. */
  microfacets(halfv: Vector, fallback: Distribution): number {
    const cos = this.normalv.dot(halfv);
    return cos > 0
      ? microfacetDistribution(this.material.distribution ?? fallback, cos, this.halfAngle)
      : 0;
  }

  /**
   * G: the fraction of microfacets that both eye and light see, by the material's `attenuation`.
   */
  maskingShadowing(lightv: Vector): number {
    const { normalv, eyev } = this;
    if (this.material.attenuation !== "sancer") return torranceSparrow(normalv, eyev, lightv);
    const cosOf = (direction: Vector): number => Math.min(normalv.dot(direction), BELOW_ONE);
    return sancer(cosOf(eyev), cosOf(lightv), this.halfAngle);
  }

  /** The Fresnel reflectance of each channel, at an angle of incidence with this cosine. */
  reflectance(cos: number): Color {
    const { metal } = this.material;
    if (!metal) return grey(unpolarised(dielectricFresnel(cos, this.n1, this.n2)));
    return metalReflectance(metal === true ? metalOf(this.color) : metal, cos);
  }

  /**
   * F: the `reflectance` at the half vector, scaled so that at normal incidence its greatest
   * channel is 1.
   */
  tint(lightv: Vector): Color {
    const headOn = maxComponent(this.reflectance(1));
    const cos = this.eyev.dot(halfVector(this.eyev, lightv));
    return headOn > 0 ? this.reflectance(cos).times(1 / headOn) : WHITE;
  }
}
