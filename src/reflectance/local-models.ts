// Local illumination models, in which a surface's colour depends on the lights alone.
import { BLACK, type Color } from "../image/color";
import type { Vector } from "../math/tuple";
import { reflect } from "../shading/reflect";
import { grey } from "../textures/color-math";
import type { IlluminationModel } from "./illumination-model";
import { halfVector } from "./masking-shadowing";
import { halvingPower } from "./microfacets";
import type { Patch } from "./patch";

/** Bouknight, 1970: diffuse reflection only. */
export class BouknightModel implements IlluminationModel {
  lit(patch: Patch, lightv: Vector): Color {
    return diffuseTerm(patch, lightv);
  }
}

/**
 * Lambertian reflection: chapter 6's diffuse term for a white light. Black for a light behind the
 * surface.
 * @chapter 22
 */
export function diffuseTerm({ material, color, normalv }: Patch, lightv: Vector): Color {
  return color.times(material.diffuse * Math.max(normalv.dot(lightv), 0));
}

/** Phong, 1975: adds an empirical highlight round the mirror direction. */
export class PhongModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, plus chapter 6's white highlight, which is at half strength where the eye is
   * twice `patch.halfAngle` from the light's reflection. Black for a light that is not in front.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    const { material, normalv, eyev, halfAngle } = patch;
    if (normalv.dot(lightv) <= 0) return BLACK;

    const cos = Math.max(reflect(lightv.negate(), normalv).dot(eyev), 0);
    const highlight = material.specular * cos ** halvingPower(2 * halfAngle);
    return diffuseTerm(patch, lightv).plus(grey(highlight));
  }
}

/** Blinn, 1977, after Torrance and Sparrow: a microfacet highlight, brighter at grazing angles. */
export class BlinnModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, plus `specular` times D, G and F, over the cosine of the eye's angle. Those
   * are the patch's `microfacets` ("trowbridge-reitz"), `maskingShadowing` and `tint`. Black for a
   * light that is not in front.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    const { material, normalv, eyev } = patch;
    if (normalv.dot(lightv) <= 0) return BLACK;

    const d = patch.microfacets(halfVector(eyev, lightv), "trowbridge-reitz");
    const highlight = (material.specular * d * patch.maskingShadowing(lightv)) / normalv.dot(eyev);
    return diffuseTerm(patch, lightv).plus(patch.tint(lightv).times(highlight));
  }
}
