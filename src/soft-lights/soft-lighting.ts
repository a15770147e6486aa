// Lamps that a point can see a part of.
import type { Color } from "../image/color";
import { AreaLight } from "./area-light";
import { areaLighting, lighting } from "../shading/lighting";
import type { PointLight } from "../shading/point-light";
import { SpotLight } from "./spot-light";
import type { Point } from "../math/tuple";
import type { Computations } from "../shading/computations";
import { isShadowed, type World } from "../scene/world";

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

  const share = light instanceof SpotLight ? light.shareAt(point) : 1;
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
