// Global illumination models, in which a surface also reflects and refracts other surfaces.
import { BLACK, WHITE, type Color } from "../image/color";
import type { Vector } from "../math/tuple";
import { grey } from "../textures/color-math";
import type { IlluminationModel, Shares } from "./illumination-model";
import { diffuseTerm } from "./local-models";
import { halfVector } from "./masking-shadowing";
import type { Patch } from "./patch";

/** Whitted, 1980: reflection and refraction with constant weights. */
export class WhittedModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, plus a white highlight of `specular` times D, the patch's `microfacets`
   * ("blinn") at the `halfVector`. Black for a light that is not in front.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    if (patch.normalv.dot(lightv) <= 0) return BLACK;

    const d = patch.microfacets(halfVector(patch.eyev, lightv), "blinn");
    return diffuseTerm(patch, lightv).plus(grey(patch.material.specular * d));
  }

  shares({ material }: Patch): Shares {
    return { mirrored: grey(material.reflective), transmitted: grey(material.transparency) };
  }
}

/** Hall, 1983: the Fresnel equations set the weights, for each colour and angle. */
export class HallModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, plus `specular` times D, G and F: the patch's `microfacets` ("blinn"),
   * `maskingShadowing` and `tint`. A light that is not in front gives the `highlightThrough`.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    if (patch.normalv.dot(lightv) <= 0) return highlightThrough(patch, lightv);

    const d = patch.microfacets(halfVector(patch.eyev, lightv), "blinn");
    const highlight = patch.material.specular * d * patch.maskingShadowing(lightv);
    return diffuseTerm(patch, lightv).plus(patch.tint(lightv).times(highlight));
  }

  /**
   * The reflected ray's weight is the patch's `reflectance` at the eye's angle, and the refracted
   * ray's is `transparency` times the rest. A material that is not metal, `reflective` or
   * transparent reflects nothing.
   * @chapter 22
   */
  shares(patch: Patch): Shares {
    const { metal, reflective, transparency } = patch.material;
    const isSmooth = metal || reflective > 0 || transparency > 0;
    const mirrored = isSmooth ? patch.reflectance(patch.normalv.dot(patch.eyev)) : BLACK;
    return { mirrored, transmitted: WHITE.minus(mirrored).times(transparency) };
  }
}

/**
 * The transmitted highlight of a light behind the surface: `specular` times `transparency` times
 * the `microfacets` ("blinn") that refract its light to the eye, times the fraction that they do
 * not reflect. Black if no microfacet can do so.
 * @chapter 22
 */
export function highlightThrough(patch: Patch, lightv: Vector): Color {
  const { material, eyev, n1, n2 } = patch;

  // The half vector of refraction. By Snell's law this sum lies along the microfacet's normal, and
  // points into the denser medium.
  const sum = eyev.times(n1).plus(lightv.times(n2)).normalize();
  const halfv = n1 > n2 ? sum : sum.negate();
  if (eyev.dot(halfv) <= 0 || lightv.dot(halfv) >= 0) return BLACK;

  const highlight = material.specular * material.transparency * patch.microfacets(halfv, "blinn");
  return WHITE.minus(patch.reflectance(eyev.dot(halfv))).times(highlight);
}
