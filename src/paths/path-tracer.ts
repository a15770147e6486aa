// The walk itself, from stop to stop.
import { grey, peakOf } from "../textures/color-math";
import { firstHit } from "../scene/world";
import { FOR } from "./sampling/sampler";
import { Mixture } from "./bsdfs/mixture";
import { gatherGlow, gatherLamps } from "./gathering";
import { Stop, type Path } from "./path";

/** The first bounces bring most of the light, so they are never left to chance. */
const SAFE_BOUNCES = 3;

// Between perfect mirrors a path never weakens, and yet it must end.
const MANY_BOUNCES = 500;
const LATE_CHANCE = 0.95;

/**
 * Takes the path to its `nextStop` and lets it `leave`, again and again, until either gives out.
 * @chapter 23
 */
export function follow(path: Path): void {
  for (let stop = nextStop(path); stop; stop = nextStop(path)) {
    // #region chapter 24: if this stop isWorthSplitting, let split do the rest
    if (isWorthSplitting(path, stop)) return split(path, stop, stop.surface.parts);
    // #endregion
    if (!leave(path, stop)) return;
  }
}

/**
 * Follows the path's ray to a droplet of its `fog`, by `path.number(FOR.fog)`, or else to its
 * `firstHit`. In the second case, first filter the path by any `clearness` of its `medium`, and
 * then `gatherGlow`. There is no stop if nothing is met, or if the path `isSpent`.
 * @chapter 23
 */
export function nextStop(path: Path): Stop | undefined {
  const { ray, fog } = path;
  const hit = firstHit(path.setting.world, ray);
  const distance = hit?.t ?? Infinity;

  const droplet = fog?.dropletAt(ray, distance, path.number(FOR.fog));
  if (fog && droplet !== undefined) return path.isSpent ? undefined : path.stopInFog(droplet, fog);

  if (path.medium) path.filter(path.clearness(ray, distance));
  gatherGlow(path, hit);
  return hit && !path.isSpent ? path.stopAt(hit) : undefined;
}

/**
 * Does `gatherLamps`, and then lets the path `turn` as the surface samples
 * `path.square(FOR.direction)`. Says whether there was such a bounce, and the path `survives` it.
 * @chapter 23
 */
export function leave(path: Path, stop: Stop): boolean {
  gatherLamps(path, stop);
  const bounce = stop.surface.sample(path.square(FOR.direction));
  if (!bounce) return false;
  path.turn(stop, bounce);
  return survives(path);
}

/** From 0 to 1. It is 1 for the first few bounces, unless the path can bring no more light. */
export function chanceOfSurvival(path: Path): number {
  if (path.bounces <= SAFE_BOUNCES) return peakOf(path.throughput) > 0 ? 1 : 0;
  return Math.min(path.strength, path.bounces < MANY_BOUNCES ? 1 : LATE_CHANCE);
}

/**
 * Russian roulette. The path goes on if `path.number(FOR.survival)` is below its
 * `chanceOfSurvival`, and is then filtered so as to make up for those that ended.
 * @chapter 23
 */
export function survives(path: Path): boolean {
  const chance = chanceOfSurvival(path);
  if (chance === 1) return true;
  if (!(path.number(FOR.survival) < chance)) return false;
  path.filter(grey(1 / chance));
  return true;
}

export function isWorthSplitting(path: Path, stop: Stop): stop is Stop & { surface: Mixture } {
  return path.bounces === 0 && !!path.setting.options.split && stop.surface instanceof Mixture;
}

/**
 * Lets the path `leave` the stop once for each part, as if that were the whole surface, and
 * `follow` it to its end. Each starts from where the path is now: see `Path.bookmark`.
 * @chapter 24
 */
export function split(path: Path, { point, hit, comps }: Stop, parts: Mixture["parts"]): void {
  const goBack = path.bookmark();
  for (const part of parts) {
    goBack();
    if (leave(path, new Stop(point, part, hit, comps))) follow(path);
  }
}
