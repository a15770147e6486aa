// Given in chapter 19.
import { sharedArray } from "../../runtime/support/shared-arrays";
import { checkPictureSize } from "../../runtime/support/size";
import { srgbCanvases } from "../../runtime/support/srgb";
import { Canvas } from "../image/canvas";
import { Color } from "../image/color";

export type Samples = Uint8Array | Uint16Array | Float32Array;

/** An immutable image. It takes far less memory than a canvas, and threads share it. */
export class Bitmap {
  constructor(
    readonly width: number,
    readonly height: number,
    /** Red, green and blue for each pixel, left to right, the top row first. */
    readonly channels: Samples,
    /** The value that stands for 1. */
    readonly maximum: number,
    /** The opacity of each pixel, from 0 to `maximum`. An opaque image has none. */
    readonly alpha?: Samples,
  ) {}

  /** A black image, to be filled with a file's integers from 0 to `maximum`. */
  static blank(width: number, height: number, maximum: number): Bitmap {
    const count = 3 * width * height;
    const channels =
      maximum > 255 ? sharedArray(Uint16Array, count) : sharedArray(Uint8Array, count);
    return new Bitmap(width, height, channels, maximum);
  }

  /** The image with `colorAt(x, y)` in each pixel. (0, 0) is the top left. */
  static build(width: number, height: number, colorAt: (x: number, y: number) => Color): Bitmap {
    checkPictureSize(width, height);
    const channels = sharedArray(Float32Array, 3 * width * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const { red, green, blue } = colorAt(x, y);
        channels.set([red, green, blue], 3 * (y * width + x));
      }
    }
    return new Bitmap(width, height, channels, 1);
  }

  /** A copy of a canvas as it is now. */
  static of(canvas: Canvas): Bitmap {
    return Bitmap.build(canvas.width, canvas.height, (x, y) => canvas.pixelAt(x, y));
  }

  /** x and y are whole numbers. They wrap around at the edges. */
  pixelAt(x: number, y: number): Color {
    const { channels, maximum } = this;
    const at = 3 * this.indexOf(x, y);
    return new Color(
      channels[at] / maximum,
      channels[at + 1] / maximum,
      channels[at + 2] / maximum,
    );
  }

  /** From 0, clear, to 1, opaque. x and y are as for `pixelAt`. */
  alphaAt(x: number, y: number): number {
    return this.alpha ? this.alpha[this.indexOf(x, y)] / this.maximum : 1;
  }

  toCanvas(): Canvas {
    const canvas = new Canvas(this.width, this.height);
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) canvas.writePixel(x, y, this.pixelAt(x, y));
    }
    if (!(this.channels instanceof Float32Array)) srgbCanvases.add(canvas);
    return canvas;
  }

  protected indexOf(x: number, y: number): number {
    return wrapped(y, this.height) * this.width + wrapped(x, this.width);
  }
}

function wrapped(index: number, count: number): number {
  return index - Math.floor(index / count) * count;
}
