// Ray queries on a world. Each finds what `intersectWorld` would, without listing every
// intersection.
import { worldAccelerator } from "../../runtime/support/accelerator-cache";
import type { World } from "../scene/world";
import type { Computations } from "../shading/computations";
import type { PointLight } from "../shading/point-light";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";
import { MutableRay } from "./mutable-ray";
import { keepAllHits, keepAnyHit, keepClosestHit, Query } from "./query";
import { work } from "./work";

declare module "../scene/world" {
  interface WorldOptions {
    /** Tests every ray against every object, as the book does, with no BVH. Default: false. */
    bruteForce?: boolean;
  }
  interface World {
    bruteForce: boolean;
  }
}

/** The greatest numbers below 0 and below 1, for an interval that excludes them. */
export const BELOW_ZERO = -Number.MIN_VALUE;
export const BELOW_ONE = 1 - Number.EPSILON / 2;

const scratch = new MutableRay();

/** Reports to `query` the ray's intersections with the world's objects, and returns it. */
export function traverse(world: World, ray: Ray, query: Query): Query {
  if (query.tMax === Infinity) work.rays++;
  else if (query.tMin === 0) work.shadowRays++;
  worldAccelerator(world).traverse(scratch.set(ray), query);
  return query;
}

/**
 * The closest hit: the intersection with the least t from 0 on, if there is one.
 * @chapter 17
 */
export function nearestHit(world: World, ray: Ray): Intersection | undefined {
  return traverse(world, ray, new Query(0, Infinity, keepClosestHit)).hit;
}

/**
 * The shadow ray's test: whether the ray hits a shape that `castsShadow`, for 0 ≤ t < 1.
 * @chapter 17
 */
export function anyHit(world: World, ray: Ray): boolean {
  return traverse(world, ray, new Query(0, BELOW_ONE, keepAnyHit)).hit !== undefined;
}

/**
 * The intersections that `prepareComputations` needs for `nearest`. That is the hit alone, unless
 * it is transparent: then those behind the origin come first, and tell which solids the ray is in.
 * @chapter 17
 */
export function hitsUpTo(nearest: Intersection, world: World, ray: Ray): Intersection[] {
  if (nearest.object.material.transparency === 0) return [nearest];

  const { list = [] } = traverse(world, ray, new Query(-Infinity, BELOW_ZERO, keepAllHits));
  list.push(nearest);
  return list;
}

/**
 * A short list to take the place of `intersectWorld`'s in `colorAt`: the `hitsUpTo` the
 * `nearestHit`, or nothing. When no bounces are `remaining`, even glass needs only the hit itself.
 * @chapter 17
 */
export function hitsToShade(world: World, ray: Ray, remaining: number): Intersection[] {
  const nearest = nearestHit(world, ray);
  if (!nearest) return [];
  return remaining > 0 ? hitsUpTo(nearest, world, ray) : [nearest];
}

/**
 * Whether a shadow would make any difference here. It would not if the light is behind the surface,
 * or if the material has neither `diffuse` nor `specular`.
 * @chapter 17
 */
export function needsShadowRay(
  { material, overPoint, normalv }: Computations,
  light: PointLight,
): boolean {
  const { diffuse, specular } = material;
  return (diffuse !== 0 || specular !== 0) && light.position.minus(overPoint).dot(normalv) >= 0;
}
