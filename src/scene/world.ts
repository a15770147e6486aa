import { extendWorld } from "../../runtime/support/extensions";
import { adoptObjects, watchedObjects } from "../../runtime/support/watched-lists";
import { anyHit } from "../bvh/hits";
import type { Point } from "../math/tuple";
import type { PointLight } from "../shading/point-light";
import { intersections } from "../shapes/intersections";
import { Ray } from "../shapes/ray";
import type { Intersection, Shape } from "../shapes/shape";

export interface WorldOptions {
  objects?: readonly Shape[];
  lights?: readonly PointLight[];
}

/** The scene: its shapes and its lights. */
export class World {
  lights: PointLight[];
  /** Tells the kit's caches that the world may have been edited. You can ignore it. */
  revision = 0;
  private members: Shape[];

  constructor(options: WorldOptions = {}) {
    this.members = [...(options.objects ?? [])];
    this.lights = [...(options.lights ?? [])];
    extendWorld(this, options); // Sets the kit's extra options: you can ignore it.
  }

  get objects(): Shape[] {
    return watchedObjects(this, this.members); // Lets the kit notice edits: you can ignore it.
  }

  set objects(objects: Shape[]) {
    this.members = adoptObjects(this, objects);
  }
}

/**
 * Every intersection of the ray with every object, sorted by t, those behind its origin included.
 * @chapter 7
 */
export function intersectWorld(world: World, ray: Ray): Intersection[] {
  const xs: Intersection[] = [];
  for (const object of world.objects) {
    for (const x of object.intersect(ray)) xs.push(x);
  }
  return intersections(xs);
}

/**
 * Whether a surface that `castsShadow` lies between `point` and a light at `lightPosition`.
 * @chapter 8
 */
export function isShadowed(world: World, lightPosition: Point, point: Point): boolean {
  // The direction is not normalised, so the light is at t = 1.
  const shadowRay = new Ray(point, lightPosition.minus(point));
  // #region chapter 17: unless the world asks for bruteForce, return what anyHit says
  if (!world.bruteForce) return anyHit(world, shadowRay);
  // #endregion

  // One blocker is enough, so this stops at the first instead of calling intersectWorld.
  for (const object of world.objects) {
    for (const x of object.intersect(shadowRay)) {
      const isBetween = x.t >= 0 && x.t < 1;
      if (isBetween && x.object.castsShadow) return true;
    }
  }
  return false;
}
