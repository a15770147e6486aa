// Given in chapter 22.
import { nearestHit, traverse } from "../bvh/hits";
import { keepClosestHit, Query } from "../bvh/query";
import { intersectWorld, type World } from "../scene/world";
import { hit } from "../shapes/intersections";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";

/** The closest hit along a ray, by the BVH or by brute force, as the world asks. */
export function firstHit(world: World, ray: Ray): Intersection | undefined {
  return world.bruteForce ? hit(intersectWorld(world, ray)) : nearestHit(world, ray);
}

/** The `firstHit` of a ray towards an emitter. Its interval is finite, so it counts as a shadow ray. */
export function shadowRayHit(world: World, ray: Ray): Intersection | undefined {
  if (world.bruteForce) return firstHit(world, ray);
  return traverse(world, ray, new Query(0, Number.MAX_VALUE, keepClosestHit)).hit;
}
