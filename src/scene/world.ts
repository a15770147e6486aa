import type { PointLight } from "../shading/point-light";
import type { Paint } from "../patterns/pattern";
import { Ray } from "../shapes/ray";
import type { Point } from "../math/tuple";
import { hit, intersections } from "../shapes/intersections";
import type { Intersection, Shape } from "../shapes/shape";
import type { ShapeIndex } from "../bvh/accelerator";
import type { Fog } from "../paths/fog";
import { IndexCache } from "../../runtime/support/accelerator-cache";
import { anyHit, nearestHit } from "../bvh/hits";

export interface WorldOptions {
  objects?: readonly Shape[];
  lights?: readonly PointLight[];
  /** From chapter 19 on: what shows where nothing is hit. Only path tracing is lit by it. Default: black. */
  sky?: Paint;
  /** From chapter 23 on. Only path tracing sees it. */
  fog?: Fog;
  /** Keeps to the book's method, in which every ray is tried on every object. Default: false. */
  bruteForce?: boolean;
}

/** Everything there is to see, and the lamps to see it by. */
export class World {
  lights: PointLight[];
  sky: Paint | undefined;
  fog: Fog | undefined;
  bruteForce: boolean;
  private members: Shape[];
  private readonly cache = new IndexCache();

  constructor({ objects = [], lights = [], sky, fog, bruteForce = false }: WorldOptions = {}) {
    this.members = [...objects];
    this.lights = [...lights];
    this.sky = sky;
    this.fog = fog;
    this.bruteForce = bruteForce;
  }

  get objects(): Shape[] {
    this.expectChanges();
    return this.members;
  }

  set objects(objects: Shape[]) {
    this.expectChanges();
    this.members = objects;
  }

  /** From chapter 17 on: the objects, arranged for searching. It is made anew after any change. */
  get index(): ShapeIndex {
    return this.cache.indexOf(this.members);
  }

  /** An array tells nobody when it is written to, so whoever may have done that says so here. */
  expectChanges(): void {
    this.cache.distrust();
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

/** From chapter 22 on: the intersection that is seen along a ray, by the world's own method. */
export function firstHit(world: World, ray: Ray): Intersection | undefined {
  return world.bruteForce ? hit(intersectWorld(world, ray)) : nearestHit(world, ray);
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
