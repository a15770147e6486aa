import { checkFilm, type FilmOptions } from "../paths/film";
import { checkPictureSize, fitSize, type Size } from "../../runtime/support/size";
import { Ray } from "../shapes/ray";
import { Transformable, type TransformOptions } from "../shapes/transformable";
import { point, vector, type Vector } from "../math/tuple";
import type { Uv } from "../textures/uv";
import { onDisc } from "../lens/disc";
import {
  checkSampling,
  SAMPLES_FOR_BLUR,
  type Sample,
  type SamplingOptions,
} from "../lens/samples";
import { WhittedIntegrator, type Integrator } from "../paths/integrator";

/** By default there are as many samples as the integrator or a blur needs, and the seed is 0. */
export interface CameraOptions extends TransformOptions, SamplingOptions, FilmOptions {
  /** From chapter 23 on. Default: the book's method. */
  integrator?: Integrator;
  /** The width of the lens, in the world's units. Default: 0, a pinhole, which blurs nothing. */
  aperture?: number;
  /** How far ahead things are sharp, in the world's units. Default: 1. */
  focalDistance?: number;
}

/** The size of the picture, as a window 1 unit in front of the eye. */
export interface ViewSize {
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** The side of one square pixel. */
  readonly pixelSize: number;
}

/** An eye at the origin that looks along -z, until a `viewTransform` places it. */
export class Camera extends Transformable {
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly pixelSize: number;
  readonly aperture: number;
  readonly focalDistance: number;
  readonly samples: number;
  readonly seed: number;
  readonly integrator: Integrator;
  /** As they were given, without the defaults. */
  readonly options: CameraOptions;

  constructor(
    /** The picture's width in pixels. */
    readonly hsize: number,
    /** The picture's height in pixels. */
    readonly vsize: number,
    /** The angle across the picture's longer side, in radians. */
    readonly fieldOfView: number,
    options: CameraOptions = {},
  ) {
    super(options);
    checkPictureSize(hsize, vsize);
    if (!(fieldOfView > 0 && fieldOfView < Math.PI)) {
      throw new RangeError(`A field of view is between 0 and π radians, not ${fieldOfView}`);
    }
    const view = measureView(hsize, vsize, fieldOfView);
    this.halfWidth = view.halfWidth;
    this.halfHeight = view.halfHeight;
    this.pixelSize = view.pixelSize;

    const { aperture = 0, focalDistance = 1 } = options;
    checkLens(aperture, focalDistance);
    checkSampling(options);
    checkFilm(options);
    this.options = { ...options };
    this.integrator = options.integrator ?? new WhittedIntegrator();
    this.aperture = aperture;
    this.focalDistance = focalDistance;
    this.samples = this.samplesWith(this.integrator);
    this.seed = options.seed ?? 0;
  }

  /** A camera with the same view and another size of picture. One side alone keeps the shape. */
  resized(size: Partial<Size>): Camera {
    const { width, height } = fitSize({ width: this.hsize, height: this.vsize }, size);
    const { fieldOfView, options, transform } = this;
    return new Camera(width, height, fieldOfView, { ...options, transform });
  }

  /** How many samples it takes of each pixel with this integrator. */
  samplesWith({ usualSamples }: Integrator): number {
    return this.options.samples ?? Math.max(usualSamples, this.aperture > 0 ? SAMPLES_FOR_BLUR : 1);
  }

  /**
   * The ray from the eye through the middle of a pixel, in the world and with unit direction.
   * Pixel (0, 0) is at the top left, where the camera's own x and y are both positive.
   * @chapter 7
   */
  rayForPixel(x: number, y: number): Ray {
    const onWindow = point(
      this.halfWidth - (x + 0.5) * this.pixelSize,
      this.halfHeight - (y + 0.5) * this.pixelSize,
      -1,
    );
    const eye = this.inverse.timesTuple(point(0, 0, 0));
    return new Ray(eye, this.inverse.timesTuple(onWindow).minus(eye).normalize());
  }

  /**
   * The ray through the sample's place `inPixel`, sent `throughLens` if there is an aperture.
   * @chapter 20
   */
  rayForSample(x: number, y: number, { inPixel, onLens }: Sample): Ray {
    const ray = this.rayForPixel(x + inPixel.u - 0.5, y + inPixel.v - 0.5);
    return this.aperture > 0 ? this.throughLens(ray, onLens) : ray;
  }

  /**
   * The ray that meets `pinholeRay` on the plane that is in focus, but starts on the lens. `onDisc`
   * says where, with its x along `axes.left` and its y along `axes.up`. Both have unit direction.
   * @chapter 20
   */
  throughLens(pinholeRay: Ray, onLens: Uv): Ray {
    const { left, up, ahead } = this.axes;
    const focus = pinholeRay.position(this.focalDistance / pinholeRay.direction.dot(ahead));

    const { x, y } = onDisc(onLens).times(this.aperture / 2);
    const origin = pinholeRay.origin.plus(left.times(x)).plus(up.times(y));
    return new Ray(origin, focus.minus(origin).normalize());
  }

  /** Unit vectors in the world. A view transform may stretch, and the lens must stay round. */
  get axes(): Record<"left" | "up" | "ahead", Vector> {
    const inWorld = (way: Vector): Vector => this.inverse.timesTuple(way).normalize();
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

/**
 * The window that holds `hsize` by `vsize` square pixels and whose longer side fills
 * `fieldOfView`.
 * @chapter 7
 */
export function measureView(hsize: number, vsize: number, fieldOfView: number): ViewSize {
  const pixelSize = (2 * Math.tan(fieldOfView / 2)) / Math.max(hsize, vsize);
  return { halfWidth: (hsize * pixelSize) / 2, halfHeight: (vsize * pixelSize) / 2, pixelSize };
}
