import type { PointLight } from "../lights/point-light";
import { Ray } from "../math/ray";
import type { Point } from "../math/tuple";
import { intersections } from "../shapes/intersections";
import type { Intersection, Shape } from "../shapes/shape";

export interface WorldOptions {
  objects?: readonly Shape[];
  lights?: readonly PointLight[];
}

/** Everything there is to see, and the lamps to see it by. */
export class World {
  objects: Shape[];
  lights: PointLight[];

  constructor({ objects = [], lights = [] }: WorldOptions = {}) {
    this.objects = [...objects];
    this.lights = [...lights];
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

  // Any blocker will do: there is no need to find them all, or to sort them.
  for (const object of world.objects) {
    for (const x of object.intersect(toLight)) {
      if (x.t >= 0 && x.t < 1 && x.object.castsShadow) return true;
    }
  }
  return false;
}
