import { vector, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";

const DEFAULT_DETAIL = 0.001;
const NORMAL_STEP = 1e-5;

/** A solid that is known only by how far away its surface is: a signed distance field. */
export abstract class Field {
  /** Below 0 inside. It may be nearer to 0 than the true distance, but never further. */
  abstract distanceAt(p: Point): number;

  /** A box around every point whose `distanceAt` is `margin` or less. */
  abstract boxWithin(margin: number): BoundingBox;

  /** The shortest step that a ray should take. A part thinner than this may be missed. */
  get detail(): number {
    return DEFAULT_DETAIL;
  }

  /** The outward direction, of any length. */
  normalAt(p: Point): Vector {
    return gradientOf((each) => this.distanceAt(each), p, NORMAL_STEP);
  }
}

/**
 * How steeply `f` rises along each axis at `p`, measured from a `step` before it to a `step` after.
 * @chapter 21
 */
export function gradientOf(f: (p: Point) => number, p: Point, step: number): Vector {
  const slope = (way: Vector): number => (f(p.plus(way)) - f(p.minus(way))) / (2 * step);
  return vector(slope(vector(step, 0, 0)), slope(vector(0, step, 0)), slope(vector(0, 0, step)));
}

/** `value`, once it is seen to be a size. `name` is for the message. */
export function checkedSize(name: string, value: number): number {
  if (value > 0 && value < Infinity) return value;
  throw new RangeError(`${name} is a size above 0, not ${value}`);
}
