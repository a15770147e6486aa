// Chapter 17's questions about a ray. Each finds what `intersectWorld` would, without the whole list.
import { work } from "./work";
import { Probe } from "./mutable-ray";
import type { Ray } from "../shapes/ray";
import { keepAll, keepBlocker, keepNearest } from "./query";
import { Query, type Intersection } from "../shapes/shape";
import type { World } from "../scene/world";

/** The greatest numbers that are below 0 and below 1, for a reach that stops short of them. */
export const BELOW_ZERO = -Number.MIN_VALUE;
export const BELOW_ONE = 1 - Number.EPSILON / 2;

const probe = new Probe();

/** Offers `query` the ray's crossings with the world's objects, and gives it back. */
export function search(world: World, ray: Ray, query: Query): Query {
  if (query.to === Infinity) work.rays++;
  else if (query.from === 0) work.shadowRays++;
  world.index.search(probe.aim(ray), query);
  return query;
}

/**
 * The intersection that an eye at the ray's origin sees, if any.
 * @chapter 17
 */
export function nearestHit(world: World, ray: Ray): Intersection | undefined {
  return search(world, ray, new Query(0, Infinity, keepNearest)).hit;
}

/**
 * Whether the ray meets a surface that `castsShadow`, from t = 0 up to but not at t = 1.
 * @chapter 17
 */
export function anyHit(world: World, ray: Ray): boolean {
  return search(world, ray, new Query(0, BELOW_ONE, keepBlocker)).hit !== undefined;
}

/**
 * As much of the ray's list of intersections as it takes to shade `nearest`. That is the hit alone,
 * unless it is transparent: then those behind the origin come first, and say what the ray is in.
 * @chapter 17
 */
export function hitsUpTo(nearest: Intersection, world: World, ray: Ray): Intersection[] {
  if (nearest.object.material.transparency === 0) return [nearest];

  const { list = [] } = search(world, ray, new Query(-Infinity, BELOW_ZERO, keepAll));
  list.push(nearest);
  return list;
}
