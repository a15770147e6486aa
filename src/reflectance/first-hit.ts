// Given in chapter 22.
import { nearestHit } from "../bvh/hits";
import { intersectWorld, type World } from "../scene/world";
import { hit } from "../shapes/intersections";
import type { Ray } from "../shapes/ray";
import type { Intersection } from "../shapes/shape";

/** The closest hit along a ray, by the BVH or by brute force, as the world asks. */
export function firstHit(world: World, ray: Ray): Intersection | undefined {
  return world.bruteForce ? hit(intersectWorld(world, ray)) : nearestHit(world, ray);
}
