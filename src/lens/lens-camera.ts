import { vector, type Vector } from "../math/tuple";
import { Camera } from "../scene/camera";
import { Ray } from "../shapes/ray";
import type { TransformOptions } from "../shapes/transformable";
import type { Uv } from "../textures/uv";
import { sampleUniformDisc } from "./disc";
import type { Sample } from "./samples";

export interface LensOptions extends TransformOptions {
  /** The lens's diameter, in world units. Default: 0, a pinhole, which blurs nothing. */
  aperture?: number;
  /** The distance to the plane of focus, in world units. Default: 1. */
  focalDistance?: number;
}

/** The thin lens model, which gives depth of field. The library's `Camera` is one of these. */
export class LensCamera extends Camera {
  readonly aperture: number;
  readonly focalDistance: number;

  constructor(hsize: number, vsize: number, fieldOfView: number, options: LensOptions = {}) {
    super(hsize, vsize, fieldOfView, options);
    const { aperture = 0, focalDistance = 1 } = options;
    checkLens(aperture, focalDistance);
    this.aperture = aperture;
    this.focalDistance = focalDistance;
  }

  /**
   * The ray through the sample's position `inPixel`, sent `throughLens` if there is an aperture.
   * @chapter 20
   */
  rayForSample(x: number, y: number, { inPixel, onLens }: Sample): Ray {
    const ray = this.rayForPixel(x + inPixel.u - 0.5, y + inPixel.v - 0.5);
    return this.aperture > 0 ? this.throughLens(ray, onLens) : ray;
  }

  /**
   * The ray that starts on the lens and meets `pinholeRay` on the plane of focus.
   * `sampleUniformDisc` gives the point on the lens, with its x along `axes.left` and its y along
   * `axes.up`. Both rays have unit directions.
   * @chapter 20
   */
  throughLens(pinholeRay: Ray, onLens: Uv): Ray {
    const { left, up, ahead } = this.axes;
    const focus = pinholeRay.position(this.focalDistance / pinholeRay.direction.dot(ahead));

    const { x, y } = sampleUniformDisc(onLens).times(this.aperture / 2);
    const origin = pinholeRay.origin.plus(left.times(x)).plus(up.times(y));
    return new Ray(origin, focus.minus(origin).normalize());
  }

  /** The camera's axes in world space, normalised because a view transform may stretch them. */
  get axes(): Record<"left" | "up" | "ahead", Vector> {
    const inWorld = (axis: Vector): Vector => this.inverse.timesTuple(axis).normalize();
    return {
      left: inWorld(vector(1, 0, 0)),
      up: inWorld(vector(0, 1, 0)),
      ahead: inWorld(vector(0, 0, -1)),
    };
  }
}

function checkLens(aperture: number, focalDistance: number): void {
  if (!(aperture >= 0 && aperture < Infinity)) {
    throw new RangeError(`An aperture is a width from 0 up, not ${aperture}`);
  }
  if (!(focalDistance > 0 && focalDistance < Infinity)) {
    throw new RangeError(`A focal distance is above 0, not ${focalDistance}`);
  }
}
