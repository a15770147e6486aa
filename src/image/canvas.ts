import { checkPictureSize } from "../../runtime/support/size";
import { Color } from "./color";

/** A grid of pixels, black at first. (0, 0) is the top left; x runs right and y runs down. */
export class Canvas {
  /** Three numbers for each pixel (red, green, blue), left to right, the top row first. */
  private readonly channels: Float64Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkPictureSize(width, height);
    this.channels = new Float64Array(width * height * 3);
  }

  /** Whether there is a pixel at (x, y). */
  contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  /**
   * Sets one pixel. Drawing off the edge of the canvas does nothing. Round x and y down: an array
   * silently ignores a write at a fractional index.
   * @chapter 2
   */
  writePixel(x: number, y: number, color: Color): void {
    if (!this.contains(x, y)) return;

    const index = indexOfRed(x, y, this.width);
    this.channels[index] = color.red;
    this.channels[index + 1] = color.green;
    this.channels[index + 2] = color.blue;
  }

  /**
   * The colour of one of the canvas's pixels, just as it was written. Round x and y down.
   * @chapter 2
   */
  pixelAt(x: number, y: number): Color {
    if (!this.contains(x, y)) throw new RangeError(`The canvas has no pixel at (${x}, ${y})`);

    const index = indexOfRed(x, y, this.width);
    return new Color(this.channels[index], this.channels[index + 1], this.channels[index + 2]);
  }
}

/** Where a pixel's three numbers start in `channels`. */
function indexOfRed(x: number, y: number, width: number): number {
  return (Math.floor(y) * width + Math.floor(x)) * 3;
}
