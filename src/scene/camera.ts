import { checkPictureSize } from "../../runtime/support/size";
import { point } from "../math/tuple";
import { Ray } from "../shapes/ray";
import { Transformable, type TransformOptions } from "../shapes/transformable";

/** The size of the picture on the image plane, which is 1 unit in front of the eye. */
export interface ViewSize {
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** The side of one square pixel. */
  readonly pixelSize: number;
}

/** A pinhole camera: an eye at the origin that looks along -z, until a `viewTransform` moves it. */
export class Camera extends Transformable {
  readonly halfWidth: number;
  readonly halfHeight: number;
  readonly pixelSize: number;

  constructor(
    /** The picture's width in pixels. */
    readonly hsize: number,
    /** The picture's height in pixels. */
    readonly vsize: number,
    /** The angle across the picture's longer side, in radians. */
    readonly fieldOfView: number,
    options: TransformOptions = {},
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
  }

  /**
   * The ray from the eye through the centre of a pixel, in world space and with unit direction.
   * Pixel (0, 0) is at the top left, where the camera's own x and y are both positive.
   * @chapter 7
   */
  rayForPixel(x: number, y: number): Ray {
    // The pixel's centre in camera space, on the image plane at z = -1.
    const cameraX = this.halfWidth - (x + 0.5) * this.pixelSize;
    const cameraY = this.halfHeight - (y + 0.5) * this.pixelSize;

    // The pixel and the eye in world space.
    const pixel = this.inverse.timesTuple(point(cameraX, cameraY, -1));
    const eye = this.inverse.timesTuple(point(0, 0, 0));
    return new Ray(eye, pixel.minus(eye).normalize());
  }
}

/**
 * The size on the image plane of a picture of `hsize` by `vsize` square pixels, whose longer side
 * spans `fieldOfView`.
 * @chapter 7
 */
export function measureView(hsize: number, vsize: number, fieldOfView: number): ViewSize {
  const longerSide = 2 * Math.tan(fieldOfView / 2);
  const pixelSize = longerSide / Math.max(hsize, vsize);
  return { halfWidth: (hsize * pixelSize) / 2, halfHeight: (vsize * pixelSize) / 2, pixelSize };
}
