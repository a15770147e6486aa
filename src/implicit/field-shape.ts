import type { BoundingBox } from "../shapes/bounding-box";
import { diagonalOf, grown } from "../lens/extents";
import type { Probe } from "../bvh/mutable-ray";
import { Ray } from "../shapes/ray";
import { bisect } from "./roots";
import { checkAxis, type Span } from "../shapes/slab";
import type { Point, Vector } from "../math/tuple";
import { keepAll } from "../bvh/query";
import { Query, Shape, type Intersection, type ShapeOptions } from "../shapes/shape";
import { checkedSize, type Field } from "./field";
import { march } from "./march";

export interface FieldShapeOptions extends ShapeOptions {
  /** The shortest step, in object space. Default: the field's own, which is usually 0.001. */
  detail?: number;
}

// A ray that runs along a flat face takes the shortest step all the way.
const MOST_STEPS = 100_000;

/** The solid that a distance field stands for. It gives every crossing, as CSG and glass need. */
export class FieldShape extends Shape {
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
    this.leastStep = Math.max(detail, diagonalOf(tight) / MOST_STEPS);
    this.box = grown(tight, this.leastStep);
    this.diagonal = diagonalOf(this.box);
  }

  localIntersect(ray: Ray): Intersection[] {
    const all = new Query(-Infinity, Infinity, keepAll);
    this.offerCrossings(ray, all);
    return all.list ?? [];
  }

  override search(probe: Probe, query: Query): void {
    this.offerCrossings(this.localProbe(probe).toRay(), query);
  }

  localNormalAt(p: Point): Vector {
    return this.field.normalAt(p);
  }

  localBounds(): BoundingBox {
    return this.box;
  }

  private offerCrossings(ray: Ray, query: Query): void {
    const { tmin, tmax } = spanIn(this.box, ray);
    const start = Math.max(tmin, query.from);
    if (!(start < Math.min(tmax, query.to))) return;

    // Lengths are measured from the start. Beside a huge t, a short step would be rounded away.
    const speed = ray.direction.magnitude();
    const path = new Ray(ray.position(start), ray.direction.dividedBy(speed));
    const distanceAt = (length: number): number => this.field.distanceAt(path.position(length));

    for (let walked = 0; ;) {
      // Each crossing that the query keeps may shorten its reach.
      const end = Math.min((Math.min(tmax, query.to) - start) * speed, this.diagonal);
      const step = walked < end ? march(distanceAt, walked, end, this.leastStep) : undefined;
      if (!step) return;
      query.offer(start + bisect(distanceAt, step.tmin, step.tmax) / speed, this, 0, 0);
      walked = step.tmax;
    }
  }
}

function spanIn({ min, max }: BoundingBox, { origin, direction }: Ray): Span {
  const x = checkAxis(origin.x, direction.x, min.x, max.x);
  const y = checkAxis(origin.y, direction.y, min.y, max.y);
  const z = checkAxis(origin.z, direction.z, min.z, max.z);
  return { tmin: Math.max(x.tmin, y.tmin, z.tmin), tmax: Math.min(x.tmax, y.tmax, z.tmax) };
}
