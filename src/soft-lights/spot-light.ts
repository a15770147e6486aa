import type { Color } from "../image/color";
import type { Point, Vector } from "../math/tuple";
import { PointLight } from "../shading/point-light";
import { smoothstep } from "./smoothstep";

export interface SpotLightOptions {
  /** From the beam's axis to its edge, in radians. Default: π / 6. */
  angle?: number;
  /** From the beam's axis to where the falloff starts. Default: three quarters of `angle`. */
  innerAngle?: number;
}

/** A point light that emits in a cone. Code from before chapter 18 sees a plain point light. */
export class SpotLight extends PointLight {
  /** The beam's axis, with unit length. */
  readonly direction: Vector;
  readonly angle: number;
  readonly innerAngle: number;

  /** The beam's axis goes through `target`. */
  constructor(
    position: Point,
    target: Point,
    intensity: Color,
    { angle = Math.PI / 6, innerAngle = 0.75 * angle }: SpotLightOptions = {},
  ) {
    super(position, intensity);
    this.direction = target.minus(position).normalize();
    this.angle = angle;
    this.innerAngle = innerAngle;

    if (!(this.direction.magnitude() > 0)) {
      throw new RangeError("A spotlight's target must be somewhere other than its position");
    }
    if (!(angle > 0 && angle <= Math.PI)) {
      throw new RangeError(`A spotlight's angle is above 0 and at most π radians, not ${angle}`);
    }
    if (!(innerAngle >= 0 && innerAngle <= angle)) {
      throw new RangeError(`A spotlight's inner angle is from 0 to its angle, not ${innerAngle}`);
    }
  }

  /**
   * The fraction of its intensity that it emits towards `point`: 1 within `innerAngle` of the axis,
   * 0 beyond `angle`, and a `smoothstep` of the cosines in between.
   * @chapter 18
   */
  falloffAt(point: Point): number {
    const cos = point.minus(this.position).normalize().dot(this.direction);
    return smoothstep(Math.cos(this.angle), Math.cos(this.innerAngle), cos);
  }
}
