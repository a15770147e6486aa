import { point, vector, type Point, type Vector } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";
import { Ray } from "../shapes/ray";
import { grown, shifted } from "./extents";

export interface MotionOptions {
  /** How far it goes while the shutter is open. Default: nowhere. */
  travel?: Vector;
  /** How far it turns in that time, in radians. Default: 0. */
  spin?: number;
  /** The direction of the axis of spin, of any length. Default: y. */
  axis?: Vector;
  /** A point on that axis at time 0. It travels too. Default: the origin. */
  center?: Point;
}

/**
 * A rigid motion from time 0 to time 1: a steady spin about an axis that travels in a straight
 * line.
 */
export class Motion {
  readonly travel: Vector;
  readonly spin: number;
  /** Of unit length. */
  readonly axis: Vector;
  readonly center: Point;

  constructor({ travel, spin = 0, axis, center }: MotionOptions = {}) {
    this.travel = travel ?? vector(0, 0, 0);
    this.spin = spin;
    this.axis = axis?.normalize() ?? vector(0, 1, 0);
    this.center = center ?? point(0, 0, 0);
    if (!(this.axis.magnitude() > 0)) throw new RangeError("A motion's axis needs a direction");
    if (!Number.isFinite(this.travel.magnitude() + spin)) {
      throw new RangeError("A motion's travel and spin must be finite");
    }
  }

  /** A direction on the moving shape, as it points at `time`. A negative time turns it back. */
  turned(direction: Vector, time: number): Vector {
    return this.spin === 0 ? direction : rotateAbout(this.axis, this.spin * time, direction);
  }

  /**
   * Undoes the motion: where the point that is at `p` at this `time` was at time 0.
   * @chapter 20
   */
  atRest(p: Point, time: number): Point {
    const fromCenter = p.minus(this.center.plus(this.travel.times(time)));
    return this.center.plus(this.turned(fromCenter, -time));
  }

  /**
   * The ray that hits the shape at rest just as `ray` hits it at this `time`, at the same t.
   * @chapter 20
   */
  rayAtRest({ origin, direction }: Ray, time: number): Ray {
    return new Ray(this.atRest(origin, time), this.turned(direction, -time));
  }

  /**
   * A box that holds all of `box` at every time from 0 to 1. With no spin it is the smallest one.
   * With a spin, start from the `cubeForSpinning`.
   * @chapter 20
   */
  sweep(box: BoundingBox): BoundingBox {
    const start = this.spin === 0 ? box : cubeForSpinning(box, this.center);
    return start.plusBox(shifted(start, this.travel));
  }
}

/**
 * `v`, rotated about a unit `axis`, by Rodrigues' formula. About the y axis it agrees with
 * `rotationY`.
 * @chapter 20
 */
export function rotateAbout(axis: Vector, radians: number, v: Vector): Vector {
  const along = axis.times(axis.dot(v));
  const across = v.minus(along);
  return along.plus(across.times(Math.cos(radians))).plus(axis.cross(v).times(Math.sin(radians)));
}

/** A cube that holds `box`, however that is turned about `center`. */
export function cubeForSpinning({ min, max }: BoundingBox, center: Point): BoundingBox {
  const furthest = (axis: "x" | "y" | "z"): number =>
    Math.max(center[axis] - min[axis], max[axis] - center[axis]);
  const radius = Math.hypot(furthest("x"), furthest("y"), furthest("z"));
  return grown(new BoundingBox(center, center), radius);
}
