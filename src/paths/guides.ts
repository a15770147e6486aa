// Given in chapter 24.
// What a camera ray shows before any light falls on it. This has next to no noise, so it tells a
// denoiser where the picture's true edges are.
import { BLACK, WHITE, type Color } from "../image/color";
import { tuple, type Vector } from "../math/tuple";
import { firstHit } from "../reflectance/first-hit";
import { grey } from "../textures/color-math";
import type { BSDF } from "./bsdfs/bsdf";
import { Glossy } from "./bsdfs/glossy";
import { Matte } from "./bsdfs/matte";
import { Mixture } from "./bsdfs/mixture";
import { RoughMetal } from "./bsdfs/rough-metal";
import { Specular } from "./bsdfs/specular";
import type { Path } from "./path";
import { addEmission } from "./path-tracer";

export interface Guides {
  /** The surface's own colour. For an emitter and the sky, it is their radiance. */
  readonly albedo: Color;
  /** The shading normal. It is shorter than 1 where several are averaged, and 0 for the sky. */
  readonly normal: Vector;
}

// `vector` is an exercise, which may be unwritten when this file loads.
export const NO_GUIDES: Guides = { albedo: BLACK, normal: tuple(0, 0, 0, 0) };

// A reflection that is fainter or deeper than this is not followed.
const MIN_STRENGTH = 0.02;
const MAX_BOUNCES = 8;

/**
 * The guides of the first surface that is not a mirror or glass, so that what is seen in those
 * stays sharp. Every delta bounce is followed, and none is chosen at random.
 */
export function guidesAlong(path: Path): Guides {
  const normal = followDeltaBounces(path);
  return { albedo: path.radiance, normal };
}

/** Adds each albedo that it meets to the path, as if it were light. Gives their weighted normal. */
function followDeltaBounces(path: Path): Vector {
  const { ray, fog } = path;
  const hit = firstHit(path.context.world, ray);
  const transmittance = path.transmittance(ray, hit?.t ?? Number.MAX_VALUE);
  if (fog) path.addRadiance(fog.color, WHITE.minus(transmittance));
  path.attenuate(transmittance);
  addEmission(path, hit);
  if (!hit || path.isAtMaxDepth) return NO_GUIDES.normal;

  const vertex = path.vertexAt(hit);
  const { bsdf, comps } = vertex;
  const { strength, bounces } = path;
  const goBack = path.bookmark();
  let normal = NO_GUIDES.normal;
  for (const part of bsdf instanceof Mixture ? bsdf.parts : [bsdf]) {
    const weight = strength * part.strength;
    if (part instanceof Specular && weight > MIN_STRENGTH && bounces < MAX_BOUNCES) {
      path.advance(vertex, part.sample());
      normal = normal.plus(followDeltaBounces(path));
      goBack();
    } else if (comps) {
      path.addRadiance(albedoOf(part), WHITE);
      normal = normal.plus(comps.normalv.times(weight / bsdf.strength || 0));
    }
  }
  return normal;
}

function albedoOf(bsdf: BSDF): Color {
  if (bsdf instanceof Matte) return bsdf.albedo;
  if (bsdf instanceof Glossy) return bsdf.gloss;
  return bsdf instanceof RoughMetal ? bsdf.patch.reflectance(1) : grey(bsdf.strength);
}
