// The acceleration structure: a BVH over shapes. A world has one, and so has every group and CSG
// shape within it.
import { prepareOverrides, withOverrides } from "../../runtime/deprecated/overrides";
import { oversizedAmong } from "../../runtime/support/oversized";
import { intersectorOf, Intersector, type QueryTarget } from "../../runtime/support/intersector";
import type { BoundingBox } from "../shapes/bounding-box";
import { Composite } from "../shapes/composite";
import type { Csg } from "../shapes/csg";
import type { Shape } from "../shapes/shape";
import type { Triangle } from "../shapes/triangle";
import { Boxes } from "./boxes";
import { FEW_ITEMS } from "./build";
import { BVH, type BVHItems } from "./bvh";
import {
  intersectCube,
  intersectPlane,
  intersectSphere,
  intersectTriangle,
  toObjectSpace,
} from "./intersectors";
import type { MutableRay } from "./mutable-ray";
import { keepAllHits, Query } from "./query";
import { sahSplit } from "./sah";
import { work } from "./work";

declare module "../shapes/shape" {
  interface Shape {
    /** Its index among its siblings. The accelerator sets it, to break ties as brute force does. */
    place: number;
    /** Increases with every change to this shape or to a descendant. */
    changedAt: number;
    /** The accelerator of its children, if it has any. A change to any of them clears it. */
    accelerator: Accelerator | undefined;
  }
}

export class Accelerator implements BVHItems<Query> {
  /** No box holds a plane, so every ray must test these. */
  private readonly planes: readonly Shape[];
  /** First the shapes in the BVH, and then those outside it, which every ray must test too. */
  private readonly targets: readonly (Shape | QueryTarget)[];
  private readonly intersectors: Uint8Array;
  private readonly countInBvh: number;
  private readonly bvh: BVH | undefined;

  constructor(shapes: readonly Shape[]) {
    shapes.forEach(prepare);
    const isPlane = (shape: Shape): boolean =>
      intersectorOf(withOverrides(shape)) === Intersector.Plane;
    this.planes = shapes.filter(isPlane);

    const others = shapes.filter((shape) => !isPlane(shape));
    const boxes = others.map((shape) => shape.parentSpaceBounds());
    const oversized = oversizedAmong(boxes.filter(isFinite));
    // Among so few shapes, a model gains nothing from a second test of its box.
    const needsBox = (shape: Shape & Partial<QueryTarget>): boolean =>
      others.length > 3 || !shape.testsOwnBox;
    const fits = (_: unknown, index: number): boolean =>
      isFinite(boxes[index]) && !oversized.includes(boxes[index]) && needsBox(others[index]);
    const inside = others.filter(fits);
    const outside = others.filter((shape, index) => !fits(shape, index));
    this.targets = [...inside, ...outside].map(withOverrides);
    this.intersectors = Uint8Array.from(this.targets, intersectorOf);
    this.countInBvh = inside.length;
    const options = { split: sahSplit, leafSize: 1, triesAllAxes: inside.length <= FEW_ITEMS };
    this.bvh = inside.length > 0 ? new BVH(Boxes.of(boxes.filter(fits)), options) : undefined;
  }

  /** Reports to `query` every hit within its interval. */
  traverse(ray: MutableRay, query: Query): void {
    const { planes, targets } = this;
    work.shapeTests += planes.length;
    for (let i = 0; i < planes.length; i++) intersectPlane(planes[i], ray, query);
    for (let i = this.countInBvh; i < targets.length; i++) this.intersectItem(i, ray, query);
    this.bvh?.traverse(this, ray, query);
  }

  intersectItem(item: number, ray: MutableRay, query: Query): void {
    work.shapeTests++;
    intersectWith(this.intersectors[item], this.targets[item], ray, query);
  }
}

/** `intersector` is `intersectorOf(target)`, which the caller computes once and not per ray. */
export function intersectWith(
  intersector: Intersector,
  target: Shape | QueryTarget,
  ray: MutableRay,
  query: Query,
): void {
  // Only the commonest shapes are here, so that V8 finds this function small enough to inline.
  if (intersector === Intersector.Sphere) intersectSphere(target as Shape, ray, query);
  else if (intersector === Intersector.Cube) intersectCube(target as Shape, ray, query);
  else intersectRarer(intersector, target, ray, query);
}

function intersectRarer(
  intersector: Intersector,
  target: Shape | QueryTarget,
  ray: MutableRay,
  query: Query,
): void {
  switch (intersector) {
    case Intersector.Plane:
      return intersectPlane(target as Shape, ray, query);
    case Intersector.Triangle:
      return intersectTriangle(target as Triangle, ray, query);
    case Intersector.Group:
      return intersectGroup(target as Composite, ray, query);
    case Intersector.Csg:
      return intersectCsg(target as Csg, ray, query);
    case Intersector.QueryTarget:
      return (target as QueryTarget).intersectQuery(ray, query);
    default:
      return intersectOther(target as Shape, ray, query);
  }
}

/** The accelerator of a group's or CSG shape's children, in its object space. */
export function acceleratorOf(shape: Composite): Accelerator {
  return (shape.accelerator ??= new Accelerator([...shape.children]));
}

export function intersectGroup(group: Composite, ray: MutableRay, query: Query): void {
  acceleratorOf(group).traverse(toObjectSpace(group, ray), query);
}

/**
 * Reports the ray's intersections with the combined solid. Whether one counts depends on all those
 * before it, even outside the query's interval. `acceleratorOf(csg)` holds the two operands.
 * @chapter 17
 */
export function intersectCsg(csg: Csg, ray: MutableRay, query: Query): void {
  const all = new Query(-Infinity, Infinity, keepAllHits);
  acceleratorOf(csg).traverse(toObjectSpace(csg, ray), all);
  for (const { t, object, u, v } of csg.filterIntersections(all.list ?? [])) {
    query.report(t, object, u, v);
  }
}

/** The fallback for any other shape: reports what its `intersect` lists. */
export function intersectOther(shape: Shape, ray: MutableRay, query: Query): void {
  for (const { t, object, u, v } of shape.intersect(ray.toRay())) query.report(t, object, u, v);
}

/** Builds the nested BVHs now, so that threads can share them. */
function prepare(shape: Shape & Partial<QueryTarget>, place: number): void {
  shape.place = place;
  if (shape instanceof Composite) acceleratorOf(shape);
  shape.prepareQueries?.();
  prepareOverrides(shape);
}

function isFinite({ min, max }: BoundingBox): boolean {
  return Number.isFinite(min.x + min.y + min.z + max.x + max.y + max.z);
}
