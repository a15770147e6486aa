// The metallic-roughness model of glTF and of Blender's Principled BSDF, in a `Material`'s terms.
import { WHITE, type Color } from "../../src/image/color";
import { MAX_HALF_ANGLE } from "../../src/reflectance/microfacets";
import { MODELS } from "../../src/reflectance/models";
import type { MaterialOptions } from "../../src/shading/material";
import { grey, mix } from "../../src/textures/color-math";
import { clamp, lerp } from "../../src/textures/lerp";
import { tintedGlass } from "./tinted-glass";

export interface MetallicRoughness {
  /** From 0 to 1: the square root of GGX's α. */
  readonly roughness: number;
  /** From 0 to 1. */
  readonly metallic: number;
  /** The reflectance, at normal incidence, of what is not metal. Default: 0.04. */
  readonly reflectance?: number;
  /** The fraction, of what is not metal, that is glass of the base colour. Default: 0. */
  readonly transmission?: number;
  /** That of the glass. Default: 1.5. */
  readonly refractiveIndex?: number;
}

// A material is a metal or is not. Below this, a tinted glossy lobe stands in for the metal part.
const WHOLLY_METAL = 0.7;

// Whitted ray tracing cannot blur a reflection, so it shows a rougher metal by its colour.
const ROUGHEST_MIRROR = 0.25;

/** The fields that say how a surface of the base colour `color` reflects. */
export function reflectanceOf(values: MetallicRoughness, color: Color = WHITE): MaterialOptions {
  const { reflectance = 0.04, transmission = 0, refractiveIndex = 1.5 } = values;
  const roughness = clamp(values.roughness, 0, 1);
  const metallic = clamp(values.metallic, 0, 1);
  const metal = metallic >= WHOLLY_METAL;
  const transparency = metal ? 0 : clamp(transmission, 0, 1) * (1 - metallic);
  const isMirror = metal && roughness <= ROUGHEST_MIRROR;
  const shininess = phongExponentOf(roughness);

  return {
    metal,
    model: metal && !isMirror ? MODELS.whitted : undefined,
    roughness: halfAngleOf(roughness),
    shininess,
    ambient: 0.1 * (1 - transparency),
    diffuse: metal ? (isMirror ? 0.3 : 0.7) : 1 - metallic - transparency,
    specular: highlightOf(lerp(reflectance, 0.3, metallic), shininess),
    gloss: mix(grey(reflectance), color, metallic),
    // Glass must be reflective for its Fresnel reflection to show at grazing angles.
    reflective: refractiveIndex > 1 ? transparency : 0,
    transparency,
    refractiveIndex: transparency > 0 ? refractiveIndex : 1,
    transmissionFilter: undefined,
    ...(transparency > 0 && tintedGlass(color)),
  };
}

/** The peak of a normalised Phong lobe, on the scale of `specular`, which ends at 1. */
export function highlightOf(reflectance: number, shininess: number): number {
  return Math.min((reflectance * (shininess + 2)) / 2, 1);
}

/** The tilt at which GGX falls to a half: the inverse of `ggxAlphaSquared`. */
export function halfAngleOf(roughness: number): number {
  const alphaSquared = roughness ** 4;
  const sinSquared = (alphaSquared * (Math.SQRT2 - 1)) / (1 - alphaSquared);
  return Math.min(Math.asin(Math.sqrt(Math.min(sinSquared, 1))), MAX_HALF_ANGLE);
}

/** Blinn's exponent is 2 / α² - 2 (Walter et al., 2007), and Phong's is about a quarter of it. */
function phongExponentOf(roughness: number): number {
  return clamp((2 / roughness ** 4 - 2) / 4, 1, 2000);
}
