// Which of chapter 17's functions can stand in for a shape's own `localIntersect`.
import type { MutableRay } from "../../src/bvh/mutable-ray";
import type { Query } from "../../src/bvh/query";
import { Csg } from "../../src/shapes/csg";
import { Cube } from "../../src/shapes/cube";
import { Group } from "../../src/shapes/group";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { Triangle } from "../../src/shapes/triangle";

/** A shape from after the book, which reports its own hits to a query. */
export interface QueryTarget {
  /** False in a subclass that overrides how it is intersected. See `intersectsAs`. */
  readonly takesQueries: boolean;
  /** Whether `intersectQuery` begins by testing a bounding box of its own. */
  readonly testsOwnBox?: boolean;
  /** `ray` is in the parent's space. Hits outside the query's interval may be left out. */
  intersectQuery(ray: MutableRay, query: Query): void;
  /** Builds whatever `intersectQuery` will need, so that it is built once and not on every thread. */
  prepareQueries?(): void;
}

/** Numbers, because threads can share them and a `switch` on them is quick. */
export enum Intersector {
  Sphere,
  Plane,
  Cube,
  Triangle,
  Group,
  Csg,
  QueryTarget,
  Other,
}

/** Whether the shape uses that class's intersection methods, which a subclass may override. */
export function intersectsAs(shape: Shape, { prototype }: { prototype: Shape }): boolean {
  return (
    shape.localIntersect === prototype.localIntersect && shape.intersect === prototype.intersect
  );
}

export function intersectorOf(target: Shape | QueryTarget): Intersector {
  if ("takesQueries" in target)
    return target.takesQueries ? Intersector.QueryTarget : Intersector.Other;
  if (intersectsAs(target, Sphere)) return Intersector.Sphere;
  if (intersectsAs(target, Plane)) return Intersector.Plane;
  if (intersectsAs(target, Cube)) return Intersector.Cube;
  if (intersectsAs(target, Triangle)) return Intersector.Triangle;
  if (intersectsAs(target, Group)) return Intersector.Group;
  return intersectsAs(target, Csg) ? Intersector.Csg : Intersector.Other;
}
