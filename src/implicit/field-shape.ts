// Given in chapter 21.
import { intersectsAs, type QueryTarget } from "../../runtime/support/intersector";
import { toObjectSpace } from "../bvh/intersectors";
import type { MutableRay } from "../bvh/mutable-ray";
import { keepAllHits, Query } from "../bvh/query";
import { diagonalOf, grown } from "../lens/extents";
import type { Point, Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Ray } from "../shapes/ray";
import { Shape, type Intersection, type ShapeOptions } from "../shapes/shape";
import { checkBox } from "../shapes/slab";
import { checkedSize, type Field } from "./field";
import { march } from "./march";
import { bisect } from "./roots";

export interface FieldShapeOptions extends ShapeOptions {
  /** The shortest step, in object space. Default: the field's own, which is usually 0.001. */
  detail?: number;
}

// A ray that runs along a flat face takes the shortest step all the way.
const MAX_STEPS = 100_000;

/**
 * The shape whose surface is where a field is 0. It finds every intersection, as CSG and glass
 * need.
 */
export class FieldShape extends Shape implements QueryTarget {
  readonly leastStep: number;
  /** A little larger than the solid, so that a whole line starts and ends outside it. */
  private readonly box: BoundingBox;
  private readonly diagonal: number;

  constructor(
    readonly field: Field,
    options: FieldShapeOptions = {},
  ) {
    super(options);
    const tight = field.boxWithin(0);
    const detail = checkedSize("detail", options.detail ?? field.detail);
    this.leastStep = Math.max(detail, diagonalOf(tight) / MAX_STEPS);
    this.box = grown(tight, this.leastStep);
    this.diagonal = diagonalOf(this.box);
  }

  localIntersect(ray: Ray): Intersection[] {
    const all = new Query(-Infinity, Infinity, keepAllHits);
    this.reportHits(ray, all);
    return all.list ?? [];
  }

  get takesQueries(): boolean {
    return intersectsAs(this, FieldShape);
  }

  intersectQuery(ray: MutableRay, query: Query): void {
    this.reportHits(toObjectSpace(this, ray).toRay(), query);
  }

  localNormalAt(p: Point): Vector {
    return this.field.normalAt(p);
  }

  localBounds(): BoundingBox {
    return this.box;
  }

  private reportHits(ray: Ray, query: Query): void {
    const { tmin, tmax } = checkBox(ray, this.box.min, this.box.max);
    const start = Math.max(tmin, query.tMin);
    if (!(start < Math.min(tmax, query.tMax))) return;

    // Lengths are measured from the start. Beside a huge t, a short step would be rounded away.
    const speed = ray.direction.magnitude();
    const path = new Ray(ray.position(start), ray.direction.dividedBy(speed));
    const distanceAt = (length: number): number => this.field.distanceAt(path.position(length));

    for (let walked = 0; ;) {
      // Each hit that the query keeps may lower its `tMax`.
      const end = Math.min((Math.min(tmax, query.tMax) - start) * speed, this.diagonal);
      const step = walked < end ? march(distanceAt, walked, end, this.leastStep) : undefined;
      if (!step) return;
      query.report(start + bisect(distanceAt, step.tmin, step.tmax) / speed, this, 0, 0);
      walked = step.tmax;
    }
  }
}
