import { BLACK, type Color } from "../image/color";
import { lighting } from "../shading/lighting";
import type { PointLight } from "../shading/point-light";
import type { IlluminationModel } from "../reflectance/illumination-model";
import { modelOf } from "../reflectance/models";
import { Ray } from "../shapes/ray";
import { hit } from "../shapes/intersections";
import { skyColor } from "../textures/sky";
import { prepareComputations, type Computations } from "../shading/computations";
import { modelShade } from "../reflectance/model-shading";
import { refractedDirection, schlick } from "../shading/refraction";
import { hitsUpTo, nearestHit } from "../bvh/hits";
import { softLighting } from "../soft-lights/soft-lighting";
import { intersectWorld, isShadowed, type World } from "./world";

/** How many times a camera's ray may bounce, unless the caller says otherwise. */
export const DEFAULT_DEPTH = 5;

/**
 * The colour seen along a ray with unit direction: black if it hits nothing. Hand `remaining` on
 * to `shadeHit`, and all the intersections to `prepareComputations`: chapter 11 needs both.
 * @chapter 7
 */
export function colorAt(world: World, ray: Ray, remaining = DEFAULT_DEPTH): Color {
  // #region chapter 17: unless the world asks for bruteForce, let quickColorAt answer
  if (!world.bruteForce) return quickColorAt(world, ray, remaining);
  // #endregion
  const xs = intersectWorld(world, ray);
  const nearest = hit(xs);
  // #region chapter 19: if nothing is hit and the world has a sky, give the skyColor
  if (!nearest && world.sky) return skyColor(world.sky, ray.direction);
  // #endregion
  if (!nearest) return BLACK;
  return shadeHit(world, prepareComputations(nearest, ray, xs), remaining);
}

/**
 * The same as `colorAt`, from `nearestHit` and `hitsUpTo` in place of the whole list. When no
 * bounces remain, even glass needs only the hit.
 * @chapter 17
 */
export function quickColorAt(world: World, ray: Ray, remaining: number): Color {
  const nearest = nearestHit(world, ray);
  // #region chapter 19: if nothing is hit and the world has a sky, give the skyColor
  if (!nearest && world.sky) return skyColor(world.sky, ray.direction);
  // #endregion
  if (!nearest) return BLACK;
  const xs = remaining > 0 ? hitsUpTo(nearest, world, ray) : [nearest];
  return shadeHit(world, prepareComputations(nearest, ray, xs), remaining);
}

/**
 * The colour of a hit: what all the world's lights together make of it at `comps.overPoint`.
 * Add the material's `emission`, usually black, if you want the lamps in scene files to glow.
 * From chapter 11 on, `remaining` is how many more times the ray may bounce.
 * @chapter 7
 */
export function shadeHit(world: World, comps: Computations, remaining = DEFAULT_DEPTH): Color {
  const { object, material, overPoint, eyev, normalv } = comps;
  // #region chapter 22: if there is a modelOf the material, let shadeByModel answer
  const model = modelOf(material);
  if (model) return shadeByModel(world, comps, model, remaining);
  // #endregion

  let shade = material.emission;
  for (const light of world.lights) {
    // #region chapter 18: if this light isSoft, add its softLighting in place of what follows
    if (light.isSoft) {
      shade = shade.plus(softLighting(world, comps, light));
      continue;
    }
    // #endregion
    let visibility = 1;
    // #region chapter 17: make it 0, and cast no shadow ray, unless this light canShowOn the hit
    if (!canShowOn(comps, light)) visibility = 0;
    // #endregion
    // #region chapter 8: make the visibility 0 where this light is blocked
    if (visibility > 0 && isShadowed(world, light.position, overPoint)) visibility = 0;
    // #endregion
    shade = shade.plus(lighting(material, object, light, overPoint, eyev, normalv, visibility));
  }

  // #region chapter 11: add the bounced colour, once however many lights there are
  shade = shade.plus(bouncedColor(world, comps, remaining));
  // #endregion
  return shade;
}

/** `shadeHit` for a material with an illumination model. */
export function shadeByModel(
  world: World,
  comps: Computations,
  model: IlluminationModel,
  remaining: number,
): Color {
  const trace = (ray: Ray): Color => colorAt(world, ray, remaining - 1);
  return modelShade(world, comps, model, remaining > 0 ? trace : undefined);
}

/**
 * Whether a shadow would make any difference here. It would not if the lamp is behind the surface,
 * or if the material has neither `diffuse` nor `specular`.
 * @chapter 17
 */
export function canShowOn(
  { material, overPoint, normalv }: Computations,
  light: PointLight,
): boolean {
  const { diffuse, specular } = material;
  return (diffuse !== 0 || specular !== 0) && light.position.minus(overPoint).dot(normalv) >= 0;
}

/**
 * What the hit shows as a mirror, dimmed by its material's `reflective`.
 * Black if no bounces remain.
 * @chapter 11
 */
export function reflectedColor(world: World, comps: Computations, remaining: number): Color {
  const { reflective } = comps.material;
  if (reflective === 0 || remaining <= 0) return BLACK;

  const ray = new Ray(comps.overPoint, comps.reflectv);
  return colorAt(world, ray, remaining - 1).times(reflective);
}

/**
 * What shows through the hit, dimmed by its material's `transparency`.
 * Black if no bounces remain, or if no light gets through.
 * @chapter 11
 */
export function refractedColor(world: World, comps: Computations, remaining: number): Color {
  const { transparency } = comps.material;
  if (transparency === 0 || remaining <= 0) return BLACK;

  const direction = refractedDirection(comps);
  if (!direction) return BLACK;

  const ray = new Ray(comps.underPoint, direction);
  return colorAt(world, ray, remaining - 1).times(transparency);
}

/**
 * The reflected and refracted colours together. On a material that has both, `schlick` shares
 * the light out between them.
 * @chapter 11
 */
export function bouncedColor(world: World, comps: Computations, remaining: number): Color {
  const reflected = reflectedColor(world, comps, remaining);
  const { reflective, transparency } = comps.material;
  if (transparency === 0) return reflected;

  const refracted = refractedColor(world, comps, remaining);
  if (reflective === 0) return refracted;

  const reflectance = schlick(comps);
  return reflected.times(reflectance).plus(refracted.times(1 - reflectance));
}
