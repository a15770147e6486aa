// Shading by one of chapter 22's illumination models.
import { BLACK, type Color } from "../image/color";
import { colorAt } from "../scene/color-at";
import type { World } from "../scene/world";
import type { Computations } from "../shading/computations";
import type { Material } from "../shading/material";
import { refractedDirection } from "../shading/refraction";
import { Ray } from "../shapes/ray";
import { intensityAt } from "../soft-lights/soft-lighting";
import { maxComponent } from "../textures/color-math";
import { transmittance } from "./absorption";
import { firstHit } from "./first-hit";
import type { IlluminationModel, Shares } from "./illumination-model";
import { mediumAt, transmittanceFrom } from "./in-medium";
import { mediaAt } from "./media";
import type { Patch } from "./patch";
import { patchOf } from "./patch-of";

/** Gives the colour along a ray that has one bounce fewer left. */
export type Tracer = (ray: Ray) => Color;

/** `shadeHit` for a material with an illumination model. */
export function shadeByModel(
  world: World,
  comps: Computations,
  model: IlluminationModel,
  remaining: number,
): Color {
  const patch = patchOf(comps);
  const shade = comps.material.emission.plus(directLighting(world, comps, model, patch));
  if (remaining <= 0 || !model.shares) return shade;

  const trace = (ray: Ray): Color => colorAt(world, ray, remaining - 1);
  return shade.plus(indirectLighting(world, comps, model.shares(patch), trace));
}

/**
 * The sum, over the world's lights, of the light's intensity times the patch's ambient colour and
 * the model's `lit`. Only `lit` is dimmed by `intensityAt`: from `overPoint` if the light is in
 * front, and from `underPoint` if not. Dim it by `transmittanceFrom` too, if you want lights to fade
 * under water.
 * @chapter 22
 */
export function directLighting(
  world: World,
  comps: Computations,
  model: IlluminationModel,
  patch: Patch,
): Color {
  const ambient = patch.color.times(patch.material.ambient);
  let sum = BLACK;
  for (const light of world.lights) {
    const lightv = light.position.minus(comps.point).normalize();
    const lit = model.lit(patch, lightv);
    const from = lightv.dot(comps.normalv) > 0 ? comps.overPoint : comps.underPoint;
    const visibility = maxComponent(lit) > 0 ? intensityAt(light, from, world) : 0;
    const left = visibility > 0 ? transmittanceFrom(world, light.position, from) : BLACK;
    sum = sum.plus(light.intensity.hadamard(ambient.plus(lit.hadamard(left).times(visibility))));
  }
  return sum;
}

/**
 * The `colorThrough` the reflected ray times `mirrored`, plus that of any refracted ray times
 * `transmitted`. Each travels in one of the `mediaAt` the hit. Trace no ray whose weight is black.
 * @chapter 22
 */
export function indirectLighting(
  world: World,
  comps: Computations,
  { mirrored, transmitted }: Shares,
  trace: Tracer,
): Color {
  const { before, after } = mediaAt(comps);
  let sum = BLACK;
  if (maxComponent(mirrored) > 0) {
    const ray = new Ray(comps.overPoint, comps.reflectv);
    sum = colorThrough(world, ray, before, trace).hadamard(mirrored);
  }

  const direction = maxComponent(transmitted) > 0 ? refractedDirection(comps) : undefined;
  if (!direction) return sum;
  const ray = new Ray(comps.underPoint, direction);
  return sum.plus(colorThrough(world, ray, after, trace).hadamard(transmitted));
}

/**
 * The colour along a ray, times the `transmittance` of the medium up to the ray's hit. If no medium
 * is given, it is the one at the ray's origin.
 */
export function colorThrough(
  world: World,
  ray: Ray,
  medium: Material | undefined,
  trace: Tracer,
): Color {
  const absorption = (medium ?? mediumAt(world, ray.origin))?.absorption;
  if (!absorption) return trace(ray);
  const distance = firstHit(world, ray)?.t ?? Infinity;
  return trace(ray).hadamard(transmittance(absorption, distance));
}

/** `colorAt` for an eye that may be in an absorbing medium. It is the library's `colorAt`. */
export function colorSeen(world: World, ray: Ray, remaining?: number): Color {
  return colorThrough(world, ray, undefined, () => colorAt(world, ray, remaining));
}
