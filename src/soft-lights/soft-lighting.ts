// Direct lighting from area lights and spotlights, whose visibility is a fraction.
import { WHITE, type Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import { isShadowed, type World } from "../scene/world";
import type { Computations } from "../shading/computations";
import { lighting } from "../shading/lighting";
import type { Material } from "../shading/material";
import { PointLight } from "../shading/point-light";
import { reflect } from "../shading/reflect";
import { AreaLight } from "./area-light";
import { SpotLight } from "./spot-light";

/** Whether this light's visibility can lie between 0 and 1. */
export function isSoft(light: PointLight): boolean {
  // Every hit asks this of every light, and the first test is far quicker than `instanceof`.
  if (light.constructor === PointLight) return false;
  return light instanceof AreaLight || light instanceof SpotLight;
}

/**
 * The fraction of a light's intensity that arrives at `point`, from 0 to 1. For an area light it is
 * the fraction of its `points()` that are not shadowed. A spotlight's falloff dims it too, and
 * outside the beam no shadow ray is cast.
 * @chapter 18
 */
export function intensityAt(light: PointLight, point: Point, world: World): number {
  if (light instanceof AreaLight) {
    let visible = 0;
    for (const position of light.points()) {
      if (!isShadowed(world, position, point)) visible++;
    }
    return visible / light.samples;
  }

  const falloff = light instanceof SpotLight ? light.falloffAt(point) : 1;
  return falloff > 0 && !isShadowed(world, light.position, point) ? falloff : 0;
}

/**
 * The colour that one light of any kind gives a hit, at `comps.overPoint`, with its `intensityAt`
 * as the visibility. A material with neither `diffuse` nor `specular` needs no shadow rays.
 * @chapter 18
 */
export function softLighting(world: World, comps: Computations, light: PointLight): Color {
  const { object, material, overPoint, eyev, normalv } = comps;
  const reflectsLight = material.diffuse !== 0 || material.specular !== 0;
  const visibility = reflectsLight ? intensityAt(light, overPoint, world) : 0;

  return light instanceof AreaLight
    ? areaLighting(material, object, light, overPoint, eyev, normalv, visibility)
    : lighting(material, object, light, overPoint, eyev, normalv, visibility);
}

/**
 * The average of the `lighting` that a point light would give from each of `light.points()`.
 * @chapter 18
 */
export function areaLighting(
  material: Material,
  object: ObjectSpace,
  light: AreaLight,
  point: Point,
  eyev: Vector,
  normalv: Vector,
  visibility: number,
): Color {
  // Averaging calls of `lighting` is right too, but looks up the pattern again for every cell.
  let cosines = 0;
  let highlights = 0;
  for (const position of visibility > 0 ? light.points() : []) {
    const lightv = position.minus(point).normalize();
    const cosLight = lightv.dot(normalv);
    if (cosLight < 0) continue;
    cosines += cosLight;
    const cosEye = material.specular === 0 ? 0 : reflect(lightv.negate(), normalv).dot(eyev);
    if (cosEye > 0) highlights += material.specular * cosEye ** material.shininess;
  }

  const weight = visibility / light.samples;
  const ambientAndDiffuse = material.ambient + weight * material.diffuse * cosines;
  const surface = material.colorAt(object, point).times(ambientAndDiffuse);
  return light.intensity.hadamard(surface.plus(WHITE.times(weight * highlights)));
}
