import { BLACK, type Color } from "../../src/image/color";
import { Bitmap } from "../../src/textures/bitmap";

/**
 * An image whose colours bleed one texel into its clear parts. Those are often black, which
 * filtering would turn into a dark fringe round a cut-out.
 */
export class BledBitmap extends Bitmap {
  constructor({ width, height, channels, maximum, alpha }: Bitmap) {
    super(width, height, channels, maximum, alpha);
  }

  override pixelAt(x: number, y: number): Color {
    if (this.alphaAt(x, y) > 0) return super.pixelAt(x, y);

    let sum = BLACK;
    let weight = 0;
    for (let row = y - 1; row <= y + 1; row++) {
      for (let column = x - 1; column <= x + 1; column++) {
        const alpha = this.alphaAt(column, row);
        sum = sum.plus(super.pixelAt(column, row).times(alpha));
        weight += alpha;
      }
    }
    return weight > 0 ? sum.times(1 / weight) : super.pixelAt(x, y);
  }
}
