import type { BoundingBox } from "../shapes/bounding-box";
import { currentSample } from "../soft-lights/current-sample";
import { Motion, type MotionOptions } from "./motion";
import type { Probe } from "../bvh/mutable-ray";
import type { Ray } from "../shapes/ray";
import { point, type Point, type Vector } from "../math/tuple";
import { Composite } from "../shapes/composite";
import type { Intersection, Query, Shape, ShapeOptions } from "../shapes/shape";

/** By default, the `center` is where the shape's transform puts its origin. */
export interface MovingOptions extends ShapeOptions, MotionOptions {}

/**
 * A shape that moves while the shutter is open. It is a group of one, with a second transform
 * that depends on the time. So the shape inside never knows, and any kind will do.
 */
export class Moving extends Composite {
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

  override search(probe: Probe, query: Query): void {
    const local = this.localProbe(probe);
    const ray = this.motion.rayAtRest(local.toRay(), currentSample.time);
    this.index.search(local.inner.aim(ray), query);
  }

  override worldToObject(worldPoint: Point): Point {
    return this.motion.atRest(super.worldToObject(worldPoint), currentSample.time);
  }

  override normalToWorld(localNormal: Vector): Vector {
    return super.normalToWorld(this.motion.turned(localNormal, currentSample.time));
  }

  /** One box serves for every time, so no hierarchy has to be built twice. */
  override localBounds(): BoundingBox {
    return this.motion.sweep(super.localBounds());
  }
}
