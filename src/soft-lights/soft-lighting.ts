// Lamps that a point can see a part of.
import { WHITE, type Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import { isShadowed, type World } from "../scene/world";
import type { Computations } from "../shading/computations";
import { lighting } from "../shading/lighting";
import type { Material } from "../shading/material";
import type { PointLight } from "../shading/point-light";
import { reflect } from "../shading/reflect";
import { AreaLight } from "./area-light";
import { SpotLight } from "./spot-light";

/** Whether a point can get just a part of this light. */
export function isSoft(light: PointLight): boolean {
  return light instanceof AreaLight || light instanceof SpotLight;
}

/**
 * The share of a lamp's light that arrives at `point`, from 0 to 1. For an area light it is the
 * share of its `points()` that are not shadowed. A spotlight's beam dims it too, and outside the
 * beam no shadow ray is cast.
 * @chapter 18
 */
export function intensityAt(light: PointLight, point: Point, world: World): number {
  if (light instanceof AreaLight) {
    let seen = 0;
    for (const position of light.points()) {
      if (!isShadowed(world, position, point)) seen++;
    }
    return seen / light.samples;
  }

  const share = light instanceof SpotLight ? light.falloffAt(point) : 1;
  return share > 0 && !isShadowed(world, light.position, point) ? share : 0;
}

/**
 * What one lamp of any kind makes of a hit, at `comps.overPoint`, with its `intensityAt` as the
 * visibility. A material with neither `diffuse` nor `specular` needs no shadow rays.
 * @chapter 18
 */
export function softLighting(world: World, comps: Computations, light: PointLight): Color {
  const { object, material, overPoint, eyev, normalv } = comps;
  const showsLamps = material.diffuse !== 0 || material.specular !== 0;
  const visibility = showsLamps ? intensityAt(light, overPoint, world) : 0;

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
  // Calling `lighting` would do, but would work out the surface's pattern again for every cell.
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

  const share = visibility / light.samples;
  const scattered = material.ambient + share * material.diffuse * cosines;
  const surface = material.colorAt(object, point).times(scattered);
  return light.intensity.hadamard(surface.plus(WHITE.times(share * highlights)));
}
