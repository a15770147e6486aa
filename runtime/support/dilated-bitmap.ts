import { BLACK, type Color } from "../../src/image/color";
import { Bitmap } from "../../src/textures/bitmap";

/**
 * An image whose colours are dilated by one texel into its clear parts. Those are often black, which
 * filtering would turn into a dark fringe round a cut-out.
 */
export class DilatedBitmap extends Bitmap {
  constructor(readonly inner: Bitmap) {
    super(inner.width, inner.height, inner.channels, inner.maximum, inner.alpha);
  }

  override pixelAt(x: number, y: number): Color {
    const { inner } = this;
    if (this.alphaAt(x, y) > 0) return inner.pixelAt(x, y);

    let sum = BLACK;
    let weight = 0;
    for (let row = y - 1; row <= y + 1; row++) {
      for (let column = x - 1; column <= x + 1; column++) {
        const alpha = this.alphaAt(column, row);
        sum = sum.plus(inner.pixelAt(column, row).times(alpha));
        weight += alpha;
      }
    }
    return weight > 0 ? sum.times(1 / weight) : inner.pixelAt(x, y);
  }
}
