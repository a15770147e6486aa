import { hitsToShade, needsShadowRay } from "../bvh/hits";
import { BLACK, type Color } from "../image/color";
import { modelInMedium } from "../reflectance/in-medium";
import { shadeByModel } from "../reflectance/model-shading";
import { modelOf } from "../reflectance/models";
import { prepareComputations, type Computations } from "../shading/computations";
import { lighting } from "../shading/lighting";
import { refractedDirection, schlick } from "../shading/refraction";
import { hit } from "../shapes/intersections";
import { Ray } from "../shapes/ray";
import { isSoft, softLighting } from "../soft-lights/soft-lighting";
import { skyColor } from "../textures/sky";
import { intersectWorld, isShadowed, type World } from "./world";

/** The default recursion depth: how many times a camera ray may be reflected or refracted. */
export const DEFAULT_DEPTH = 5;

/**
 * The colour seen along a ray with unit direction: black if it hits nothing. Pass `remaining` on
 * to `shadeHit`, and all the intersections to `prepareComputations`: chapter 11 needs both.
 * @chapter 7
 */
export function colorAt(world: World, ray: Ray, remaining = DEFAULT_DEPTH): Color {
  // #region chapter 17: unless the world asks for bruteForce, take the shorter list from hitsToShade
  // chapter 7 had: const xs = intersectWorld(world, ray);
  const xs = world.bruteForce ? intersectWorld(world, ray) : hitsToShade(world, ray, remaining);
  // #endregion
  const nearest = hit(xs);
  // #region chapter 19: if nothing is hit and the world has a sky, return the skyColor
  if (!nearest && world.sky) return skyColor(world.sky, ray.direction);
  // #endregion
  if (!nearest) return BLACK;

  const comps = prepareComputations(nearest, ray, xs);
  return shadeHit(world, comps, remaining);
}

/**
 * The colour of a hit: its `lighting` at `comps.overPoint` by all the world's lights together.
 * Add the material's `emission`, usually black, if you want emissive shapes in scene files to show.
 * From chapter 11 on, `remaining` is how many more times the ray may bounce.
 * @chapter 7
 */
export function shadeHit(world: World, comps: Computations, remaining = DEFAULT_DEPTH): Color {
  const { object, material, overPoint, eyev, normalv } = comps;
  // #region chapter 22: if modelOf(material), or else modelInMedium, gives a model, return shadeByModel's colour
  const model = modelOf(material) ?? modelInMedium(world, comps);
  if (model) return shadeByModel(world, comps, model, remaining);
  // #endregion

  let shade = material.emission;
  for (const light of world.lights) {
    // #region chapter 18: if this light isSoft, add its softLighting in place of what follows
    if (isSoft(light)) {
      shade = shade.plus(softLighting(world, comps, light));
      continue;
    }
    // #endregion
    // #region chapter 17: cast a shadow ray only where the light needsShadowRay
    // chapter 8 had: const inShadow = isShadowed(world, light.position, overPoint);
    const inShadow = !needsShadowRay(comps, light) || isShadowed(world, light.position, overPoint);
    // #endregion
    // #region chapter 8: pass lighting a visibility for each light: 0 if isShadowed, or else 1
    // chapter 7 had: shade = shade.plus(lighting(material, object, light, overPoint, eyev, normalv));
    const visibility = inShadow ? 0 : 1;
    shade = shade.plus(lighting(material, object, light, overPoint, eyev, normalv, visibility));
    // #endregion
  }

  // #region chapter 11: add the bouncedColor, once however many lights there are
  shade = shade.plus(bouncedColor(world, comps, remaining));
  // #endregion
  return shade;
}

/**
 * The colour seen along the reflected ray, scaled by the material's `reflective`.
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
 * The colour seen along the refracted ray, scaled by the material's `transparency`.
 * Black if no bounces remain, or under total internal reflection.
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
 * The reflected and refracted colours together. On a material that has both, they are weighted by
 * the Fresnel reflectance that `schlick` gives.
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
