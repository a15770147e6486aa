import { extendWorld } from "../../runtime/support/extensions";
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

/** Everything there is to see, and the lights to see it by. */
export class World {
  lights: PointLight[];
  /** Goes up whenever `objects` may have been edited, so that nothing cached goes stale. */
  revision = 0;
  private members: Shape[];

  constructor(options: WorldOptions = {}) {
    this.members = [...(options.objects ?? [])];
    this.lights = [...(options.lights ?? [])];
    extendWorld(this, options);
  }

  get objects(): Shape[] {
    this.revision++;
    return this.members;
  }

  set objects(objects: Shape[]) {
    this.revision++;
    this.members = objects;
  }
}

/**
 * Every intersection of the ray with every object, in order, those behind its origin included.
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
 * Whether a surface that `castsShadow` lies between `point` and a lamp at `lightPosition`.
 * @chapter 8
 */
export function isShadowed(world: World, lightPosition: Point, point: Point): boolean {
  // The direction is not normalised, so the lamp is at t = 1.
  const toLight = new Ray(point, lightPosition.minus(point));
  // #region chapter 17: unless the world asks for bruteForce, let anyHit answer
  if (!world.bruteForce) return anyHit(world, toLight);
  // #endregion

  // Any blocker will do: there is no need to find them all, or to sort them.
  for (const object of world.objects) {
    for (const x of object.intersect(toLight)) {
      if (x.t >= 0 && x.t < 1 && x.object.castsShadow) return true;
    }
  }
  return false;
}
