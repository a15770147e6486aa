// Given in chapter 22.
import { asSeenAlong } from "../../runtime/support/one-sided";
import { nearestHit, traverse } from "../bvh/hits";
import { keepClosestHit, Query } from "../bvh/query";
import { intersectWorld, type World } from "../scene/world";
import { hit } from "../shapes/intersections";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";

/**
 * The closest hit along a ray, by the BVH or by brute force, as the world asks. On the back of a
 * `oneSided` emitter, its material has no emission.
 */
export function firstHit(world: World, ray: Ray): Intersection | undefined {
  const closest = world.bruteForce ? hit(intersectWorld(world, ray)) : nearestHit(world, ray);
  return asSeenAlong(ray, closest);
}

/** The `firstHit` of a ray towards an emitter. Its interval is finite, so it counts as a shadow ray. */
export function shadowRayHit(world: World, ray: Ray): Intersection | undefined {
  if (world.bruteForce) return firstHit(world, ray);
  return asSeenAlong(ray, traverse(world, ray, new Query(0, Number.MAX_VALUE, keepClosestHit)).hit);
}

/** Whether a shadow ray has no `firstHit` up to `tMax`. Without that, whether it gets to the sky. */
export function hitsNothing(world: World, ray: Ray, tMax = Number.MAX_VALUE): boolean {
  if (world.bruteForce) return (firstHit(world, ray)?.t ?? Infinity) > tMax;
  return !traverse(world, ray, new Query(0, tMax, keepFirstFound)).hit;
}

/** Unlike `keepAnyHit`, it ignores `castsShadow`, as the rays from BSDF sampling do. */
function keepFirstFound(query: Query, found: Intersection): void {
  query.hit = found;
  query.tMax = -Infinity;
}
