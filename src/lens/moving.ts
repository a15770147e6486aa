// Given in chapter 20.
import { intersectsAs, type QueryTarget } from "../../runtime/support/intersector";
import { acceleratorOf } from "../bvh/accelerator";
import { toObjectSpace } from "../bvh/intersectors";
import type { MutableRay } from "../bvh/mutable-ray";
import type { Query } from "../bvh/query";
import { point, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Composite } from "../shapes/composite";
import type { Ray } from "../shapes/ray";
import type { Intersection, Shape, ShapeOptions } from "../shapes/shape";
import { currentSample } from "../soft-lights/current-sample";
import { Motion, type MotionOptions } from "./motion";

/** By default, the `center` is where the shape's transform puts its origin. */
export interface MovingOptions extends ShapeOptions, MotionOptions {}

/**
 * A shape that moves while the shutter is open. It is a group of one, with a second transform that
 * depends on the time, so it can hold any kind of shape.
 */
export class Moving extends Composite implements QueryTarget {
  readonly children: readonly Shape[];
  readonly motion: Motion;

  constructor(
    readonly shape: Shape,
    options: MovingOptions = {},
  ) {
    super(options);
    const center = options.center ?? shape.transform.timesTuple(point(0, 0, 0));
    this.motion = new Motion({ ...options, center });
    this.children = [shape];
    this.adopt(shape);
  }

  localIntersect(ray: Ray): Intersection[] {
    return this.shape.intersect(this.motion.rayAtRest(ray, currentSample.time));
  }

  get takesQueries(): boolean {
    return intersectsAs(this, Moving);
  }

  intersectQuery(ray: MutableRay, query: Query): void {
    const local = toObjectSpace(this, ray);
    const atRest = this.motion.rayAtRest(local.toRay(), currentSample.time);
    acceleratorOf(this).traverse(local.inner.set(atRest), query);
  }

  override worldToObject(worldPoint: Point): Point {
    return this.motion.atRest(super.worldToObject(worldPoint), currentSample.time);
  }

  override normalToWorld(localNormal: Vector): Vector {
    return super.normalToWorld(this.motion.turned(localNormal, currentSample.time));
  }

  /** The box covers the whole motion, so one BVH serves for every time. */
  override localBounds(): BoundingBox {
    return this.motion.sweep(super.localBounds());
  }
}
