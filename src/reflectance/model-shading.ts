// Shading by one of chapter 22's illumination models.
import { BLACK, type Color } from "../image/color";
import { peakOf } from "../textures/color-math";
import type { IlluminationModel, Shares } from "./illumination-model";
import type { Patch } from "./patch";
import type { Material } from "../shading/material";
import { Ray } from "../shapes/ray";
import { transmittance } from "./absorption";
import type { Computations } from "../shading/computations";
import { patchOf } from "./patch-of";
import { refractedDirection } from "../shading/refraction";
import { intensityAt } from "../soft-lights/soft-lighting";
import { firstHit, type World } from "../scene/world";

/** Gives the colour along a ray that has one bounce fewer left. */
export type Tracer = (ray: Ray) => Color;

/** The colour of a hit. `trace` is missing if no bounces remain. */
export function modelShade(
  world: World,
  comps: Computations,
  model: IlluminationModel,
  trace: Tracer | undefined,
): Color {
  const patch = patchOf(comps);
  const shade = comps.material.emission.plus(lampsOn(world, comps, model, patch));
  if (!trace || !model.shares) return shade;
  return shade.plus(surroundingsIn(world, comps, model.shares(patch), trace));
}

/**
 * For each of the world's lights, its intensity times the sum of the patch's ambient colour and
 * what the model makes of the lamp. `intensityAt` dims the second, from `overPoint` if the lamp is
 * in front and from `underPoint` if not.
 * @chapter 22
 */
export function lampsOn(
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
    const seen = peakOf(lit) > 0 ? intensityAt(light, from, world) : 0;
    sum = sum.plus(light.intensity.hadamard(ambient.plus(lit.times(seen))));
  }
  return sum;
}

/**
 * The `colorThrough` the mirrored ray and the refracted one, each times its share. Each travels in
 * one of `comps.media`. Trace no ray whose share is black.
 * @chapter 22
 */
export function surroundingsIn(
  world: World,
  comps: Computations,
  { mirrored, transmitted }: Shares,
  trace: Tracer,
): Color {
  const { before, after } = comps.media;
  let sum = BLACK;
  if (peakOf(mirrored) > 0) {
    const ray = new Ray(comps.overPoint, comps.reflectv);
    sum = colorThrough(world, ray, before, trace).hadamard(mirrored);
  }

  const direction = peakOf(transmitted) > 0 ? refractedDirection(comps) : undefined;
  if (!direction) return sum;
  const ray = new Ray(comps.underPoint, direction);
  return sum.plus(colorThrough(world, ray, after, trace).hadamard(transmitted));
}

/** The colour along a ray, less what the medium absorbs on the way. */
export function colorThrough(
  world: World,
  ray: Ray,
  medium: Material | undefined,
  trace: Tracer,
): Color {
  if (!medium?.absorption) return trace(ray);
  const distance = firstHit(world, ray)?.t ?? Infinity;
  return trace(ray).hadamard(transmittance(medium.absorption, distance));
}
