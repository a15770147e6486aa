// The models from before ray tracing, in which a surface knows of nothing but the lamps.
import { BLACK, type Color } from "../image/color";
import type { Vector } from "../math/tuple";
import { reflect } from "../shading/reflect";
import { grey } from "../textures/color-math";
import type { IlluminationModel } from "./illumination-model";
import { halfVector } from "./masking-shadowing";
import { halvingPower } from "./microfacets";
import type { Patch } from "./patch";

/** 1970: everything is chalk. */
export class BouknightModel implements IlluminationModel {
  lit(patch: Patch, lightv: Vector): Color {
    return diffuseTerm(patch, lightv);
  }
}

/**
 * The light that the material's `diffuse` scatters evenly. Black for a lamp behind the surface.
 * @chapter 22
 */
export function diffuseTerm({ material, color, normalv }: Patch, lightv: Vector): Color {
  return color.times(material.diffuse * Math.max(normalv.dot(lightv), 0));
}

/** 1975: everything is plastic. */
export class PhongModel implements IlluminationModel {
  /**
   * The `diffuseTerm` and chapter 6's white highlight, which is at half strength where the eye is
   * twice `patch.halfAngle` from the lamp's reflection. Black for a lamp that is not in front.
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

/** 1977: the highlight comes from facets, and flares at a glancing angle. */
export class BlinnModel implements IlluminationModel {
  /**
   * The `diffuseTerm`, and `specular` times the patch's `facets` ("trowbridge-reitz"), `unhidden`
   * and `tint`, over the cosine of the eye's angle. Black for a lamp that is not in front.
   * @chapter 22
   */
  lit(patch: Patch, lightv: Vector): Color {
    const { material, normalv, eyev } = patch;
    if (normalv.dot(lightv) <= 0) return BLACK;

    const facets = patch.microfacets(halfVector(eyev, lightv), "trowbridge-reitz");
    const highlight =
      (material.specular * facets * patch.maskingShadowing(lightv)) / normalv.dot(eyev);
    return diffuseTerm(patch, lightv).plus(patch.tint(lightv).times(highlight));
  }
}
