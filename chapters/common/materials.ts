import { color, type Color } from "../../src/image/color";
import type { MaterialOptions } from "../../src/shading/material";

export function chalk(tint: Color): MaterialOptions {
  return { color: tint, ambient: 0.25, diffuse: 0.75, specular: 0 };
}

export function paint(tint: Color, reflective = 0): MaterialOptions {
  return { color: tint, ambient: 0.2, diffuse: 0.75, specular: 0.5, shininess: 90, reflective };
}

export function mirror(tint = color(0.3, 0.3, 0.35), reflective = 0.8): MaterialOptions {
  return { color: tint, ambient: 0.1, diffuse: 0.35, shininess: 300, reflective };
}

/** Nearly all of its colour comes from what it reflects and lets through. */
export function glass(tint = color(0.2, 0.4, 0.45)): MaterialOptions {
  const clear = { reflective: 0.95, transparency: 0.95, refractiveIndex: 1.5 };
  return { color: tint, ambient: 0.05, diffuse: 0.1, specular: 1, shininess: 300, ...clear };
}

/** A purely diffuse surface. Its albedo is the fraction of each channel that it reflects. */
export function matte(albedo: Color): MaterialOptions {
  return { color: albedo, diffuse: 1, specular: 0 };
}

export function glowing(emission: Color): MaterialOptions {
  return { emission, diffuse: 0, specular: 0 };
}

export const CLEAR: MaterialOptions = { transparency: 1, refractiveIndex: 1.5, specular: 0 };
