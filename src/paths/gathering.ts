// A path finds a lamp in two ways: by aiming at it, and by bouncing into it. Each find is weighted,
// so that the two ways together count it once.
import { grey, peakOf } from "../textures/color-math";
import type { Lamp } from "./emitters/emitter";
import { givesLight } from "../shading/material";
import { Ray } from "../shapes/ray";
import { FOR } from "./sampling/sampler";
import type { Intersection } from "../shapes/shape";
import { skyColor } from "../textures/sky";
import type { Path, Stop } from "./path";

/**
 * The weight of a find that was made with the density `own`, which the other way would have made
 * with the density `other`. It is 1 if `own` is Infinity.
 * @chapter 23
 */
export function powerHeuristic(own: number, other: number): number {
  return own === Infinity ? 1 : (own * own) / (own * own + other * other);
}

/** How likely each lamp is to be aimed at from a stop. */
function chanceOfLamp({ setting: { lamps, options } }: Path): number {
  return options.allLights ? 1 : 1 / lamps.all.length;
}

/** How likely aiming at lamps was to choose the path's ray, which has come to `hit`. */
export function aimedDensity(path: Path, hit: Intersection): number {
  const lamp = path.setting.lamps.of(hit.object);
  return lamp ? chanceOfLamp(path) * lamp.density(path.ray, hit) : 0;
}

/**
 * Gathers what the path's ray has run into. That is the `emission` of a hit, weighted against its
 * `aimedDensity`. With no hit it is all of the `skyColor`, if the world has a sky.
 * @chapter 23
 */
export function gatherGlow(path: Path, hit: Intersection | undefined): void {
  const { sky } = path.setting.world;
  if (!hit) {
    if (sky) path.gather(skyColor(sky, path.ray.direction), grey(1));
  } else if (givesLight(hit.object.material)) {
    const weight = powerHeuristic(path.density, aimedDensity(path, hit));
    path.gather(hit.object.material.emission, grey(weight));
  }
}

/**
 * Aims at a lamp that was picked with this `chance`, by `path.square(FOR.onLamp)`, and gathers what
 * is seen. The share is the surface's value, times the path's `clearness`, times the aim's weight
 * over the chance, weighted against the surface's density. Look only if the value is not black.
 * @chapter 23
 */
export function gatherLamp(path: Path, { point, surface }: Stop, lamp: Lamp, chance: number): void {
  const aim = lamp.aim(point, path.square(FOR.onLamp));
  if (!aim) return;
  const value = surface.value(aim.direction);
  const seen = peakOf(value) > 0 ? lamp.look(path.setting.world, point, aim) : undefined;
  if (!seen) return;

  const weight = powerHeuristic(chance * aim.density, surface.density(aim.direction));
  const clearness = path.clearness(new Ray(point, aim.direction), seen.distance);
  path.gather(seen.light, value.hadamard(clearness).times((weight * aim.weight) / chance));
}

/**
 * Gathers one of the setting's lamps, if it has any: they share `path.number(FOR.whichLamp)`
 * equally, in order.
 * @chapter 23
 */
export function gatherOneLamp(path: Path, stop: Stop): void {
  const { all } = path.setting.lamps;
  const lamp = all.at(Math.floor(path.number(FOR.whichLamp) * all.length));
  if (lamp) gatherLamp(path, stop, lamp, 1 / all.length);
}

/**
 * Gathers every one of the setting's lamps.
 * @chapter 24
 */
export function gatherAllLamps(path: Path, stop: Stop): void {
  for (const lamp of path.setting.lamps.all) gatherLamp(path, stop, lamp, 1);
}

export function gatherLamps(path: Path, stop: Stop): void {
  if (stop.surface.isSharp) return;
  const { lamps, options } = path.setting;
  if (options.allLights) gatherAllLamps(path, stop);
  else if (lamps.all.length === 1) gatherLamp(path, stop, lamps.all[0], 1);
  else gatherOneLamp(path, stop);
}
