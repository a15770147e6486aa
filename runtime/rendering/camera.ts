import { LensCamera, type LensOptions } from "../../src/lens/lens-camera";
import {
  checkSampling,
  SAMPLES_FOR_BLUR,
  type Sample,
  type SamplingOptions,
} from "../../src/lens/samples";
import { checkFilm, type FilmOptions } from "../../src/paths/film";
import { WhittedIntegrator, type Integrator } from "../../src/paths/integrator";
import type { Camera as PinholeCamera } from "../../src/scene/camera";
import type { Ray } from "../../src/shapes/ray";
import { fitSize, type Size } from "../support/size";

/** By default there are as many samples as the integrator or a blur needs, and the seed is 0. */
export interface CameraOptions extends LensOptions, SamplingOptions, FilmOptions {
  /** Default: Whitted ray tracing. */
  integrator?: Integrator;
  /** Filters the noise out of the finished picture, with chapter 24's denoiser. Default: false. */
  denoise?: boolean;
}

/** The library's camera: chapter 20's, with the settings for sampling and film. */
export class Camera extends LensCamera {
  readonly samples: number;
  readonly seed: number;
  readonly integrator: Integrator;
  /** As they were given, without the defaults. */
  readonly options: CameraOptions;

  constructor(hsize: number, vsize: number, fieldOfView: number, options: CameraOptions = {}) {
    super(hsize, vsize, fieldOfView, options);
    checkSampling(options);
    checkFilm(options);
    this.options = { ...options };
    this.integrator = options.integrator ?? new WhittedIntegrator();
    this.samples = this.samplesWith(this.integrator);
    this.seed = options.seed ?? 0;
  }

  /** A camera with the same view at another size. Given one side, it keeps the aspect ratio. */
  resized(size: Partial<Size>): Camera {
    const { width, height } = fitSize({ width: this.hsize, height: this.vsize }, size);
    const { fieldOfView, options, transform } = this;
    return new Camera(width, height, fieldOfView, { ...options, transform });
  }

  /** How many samples it takes of each pixel with this integrator. */
  samplesWith({ usualSamples }: Integrator): number {
    return this.options.samples ?? Math.max(usualSamples, this.aperture > 0 ? SAMPLES_FOR_BLUR : 1);
  }
}

/** Takes its rays from a camera of chapter 7 or 20, which may be of a subclass. */
export class CameraAdapter extends Camera {
  constructor(private readonly inner: PinholeCamera) {
    const { aperture, focalDistance }: LensOptions = inner instanceof LensCamera ? inner : {};
    const { hsize, vsize, fieldOfView, transform } = inner;
    super(hsize, vsize, fieldOfView, { transform, aperture, focalDistance });
  }

  override rayForPixel(x: number, y: number): Ray {
    return this.inner.rayForPixel(x, y);
  }

  override rayForSample(x: number, y: number, sample: Sample): Ray {
    const { inner } = this;
    return inner instanceof LensCamera
      ? inner.rayForSample(x, y, sample)
      : super.rayForSample(x, y, sample);
  }
}

/** Any camera as the library's kind. What it does not say takes its default. */
export function fullCameraOf(camera: PinholeCamera): Camera {
  return camera instanceof Camera ? camera : new CameraAdapter(camera);
}
