import { vector, type Point, type Vector } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";

const DEFAULT_DETAIL = 0.001;
const NORMAL_STEP = 1e-5;

/** A signed distance field (SDF): a solid defined by each point's distance from its surface. */
export abstract class Field {
  /**
   * The signed distance, below 0 inside. It may underestimate the true one, but never exceed it.
   */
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
 * The gradient of `f` at `p`, by central differences: from a `step` before `p` to a `step` after.
 * @chapter 21
 */
export function gradientOf(f: (p: Point) => number, p: Point, step: number): Vector {
  const slope = (offset: Vector): number => (f(p.plus(offset)) - f(p.minus(offset))) / (2 * step);
  return vector(slope(vector(step, 0, 0)), slope(vector(0, step, 0)), slope(vector(0, 0, step)));
}

/** Returns `value`, or throws unless it is positive and finite. `name` is for the message. */
export function checkedSize(name: string, value: number): number {
  if (value > 0 && value < Infinity) return value;
  throw new RangeError(`${name} is a size above 0, not ${value}`);
}
