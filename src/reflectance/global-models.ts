// The models in which surfaces show one another.
import { BLACK, WHITE, type Color } from "../image/color";
import type { Vector } from "../math/tuple";
import { grey } from "../textures/color-math";
import type { IlluminationModel, Shares } from "./illumination-model";
import { diffuseTerm } from "./local-models";
import { halfVector } from "./masking-shadowing";
import type { Patch } from "./patch";

/** 1980: mirrors and glass, in fixed amounts. */
export class WhittedModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, and a white highlight of `specular` times the patch's `facets` ("blinn").
   * Black for a lamp that is not in front.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    if (patch.normalv.dot(lightv) <= 0) return BLACK;

    const facets = patch.microfacets(halfVector(patch.eyev, lightv), "blinn");
    return diffuseTerm(patch, lightv).plus(grey(patch.material.specular * facets));
  }

  shares({ material }: Patch): Shares {
    return { mirrored: grey(material.reflective), transmitted: grey(material.transparency) };
  }
}

/** 1983: Fresnel's equations set the amounts, for each colour and angle. */
export class HallModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, and `specular` times the patch's `facets` ("blinn"), `unhidden` and `tint`.
   * A lamp that is not in front gives the `highlightThrough`.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    if (patch.normalv.dot(lightv) <= 0) return highlightThrough(patch, lightv);

    const facets = patch.microfacets(halfVector(patch.eyev, lightv), "blinn");
    const highlight = patch.material.specular * facets * patch.maskingShadowing(lightv);
    return diffuseTerm(patch, lightv).plus(patch.tint(lightv).times(highlight));
  }

  /**
   * The patch's `reflectance` at the eye's angle is mirrored, and `transparency` times the rest
   * goes through. A material that is not metal, `reflective` or transparent mirrors nothing.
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
 * The glint of a lamp behind the surface: `specular` times `transparency` times the `facets`
 * ("blinn") that bend its light to the eye, less the share that they reflect.
 * @chapter 22
 */
export function highlightThrough(patch: Patch, lightv: Vector): Color {
  const { material, eyev, n1, n2 } = patch;

  // By Snell's law this lies along the facet's normal, and points into the denser side.
  const sum = eyev.times(n1).plus(lightv.times(n2)).normalize();
  const facet = n1 > n2 ? sum : sum.negate();
  if (eyev.dot(facet) <= 0 || lightv.dot(facet) >= 0) return BLACK;

  const highlight = material.specular * material.transparency * patch.microfacets(facet, "blinn");
  return WHITE.minus(patch.reflectance(eyev.dot(facet))).times(highlight);
}
