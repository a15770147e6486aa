import { isEmpty, shifted } from "../lens/extents";
import { point, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { clamp } from "../textures/lerp";
import { checkedSize, Field } from "./field";

/** Domain repetition: a row of copies, as cheap for a million as for two. Repeat it for a grid. */
export class RepeatedField extends Field {
  /** How many more copies on each side can be the nearest, because they overlap. Usually 0. */
  readonly overlap: number;
  private readonly middle: Point;

  /** Copy 0 is `field` itself, and copy n is n times `step` further on. */
  constructor(
    readonly field: Field,
    readonly step: Vector,
    readonly count: number,
  ) {
    super();
    checkedSize("The length of a step", step.magnitude());
    if (!Number.isInteger(count) || count < 1) {
      throw new RangeError(`count is a whole number from 1 up, not ${count}`);
    }
    const box = field.boxWithin(0);
    const { min, max } = isEmpty(box) ? { min: point(0, 0, 0), max: point(0, 0, 0) } : box;
    const size = max.minus(min);
    const depth = Math.abs(size.x * step.x) + Math.abs(size.y * step.y) + Math.abs(size.z * step.z);
    this.middle = min.plus(size.times(0.5));
    this.overlap = Math.max(0, Math.ceil((depth / step.dot(step) - 1) / 2));
  }

  /**
   * The distance to the nearest copy. Only the `copiesNear` the point need to be evaluated.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    const { first, last } = this.copiesNear(p);
    let nearest = Infinity;
    for (let copy = first; copy <= last; copy++) {
      nearest = Math.min(nearest, this.field.distanceAt(p.minus(this.step.times(copy))));
    }
    return nearest;
  }

  /** The copies on both sides of `p`. The nearest alone would do only for a symmetric field. */
  copiesNear(p: Point): { first: number; last: number } {
    const { step, count, overlap } = this;
    const before = Math.floor(clamp(p.minus(this.middle).dot(step) / step.dot(step), 0, count - 1));
    return {
      first: Math.max(before - overlap, 0),
      last: Math.min(before + 1 + overlap, count - 1),
    };
  }

  boxWithin(margin: number): BoundingBox {
    const box = this.field.boxWithin(margin);
    return box.plusBox(shifted(box, this.step.times(this.count - 1)));
  }
}
