// The lossy part of DWA: squares of 8 × 8 samples, as coefficients of the discrete cosine transform.
import type { Size } from "../../support/size";
import { check } from "../byte-reader";
import { HALF_VALUES, toHalf } from "./half";

const END_OF_SQUARE = 0xff00;

/** JPEG's order of the coefficients: to and fro along the diagonals. */
const ZIGZAG = Uint8Array.from({ length: 64 }, (_, at) => at).sort((a, b) => {
  const [diagonal, other] = [a, b].map((at) => (at >> 3) + (at & 7));
  return diagonal - other || (diagonal % 2 === 1 ? a - b : b - a);
});

/** The weight of frequency k in sample x is at 8k + x. */
const COSINES = Float64Array.from({ length: 64 }, (_, at) => {
  const [k, x] = [at >> 3, at & 7];
  return k === 0 ? Math.sqrt(1 / 8) : Math.cos(((2 * x + 1) * k * Math.PI) / 16) / 2;
});

/** Samples are stored with a gamma of 2.2 up to 1, and as logarithms above it. */
const TO_LINEAR = new Uint16Array(0x10000).map((_, half) => {
  const size = Math.abs(HALF_VALUES[half]);
  const linear = size <= 1 ? size ** 2.2 : Math.exp(2.2 * (size - 1));
  return Number.isFinite(size) ? toHalf(linear) | (half & 0x8000) : 0;
});

/** Decodes a block's lossy channels, in the order in which they are stored. */
export class DctDecoder {
  private nextDc = 0;
  private nextAc = 0;
  private readonly rows = new Float64Array(64);

  /** `dc` has each square's constant term, and `ac` the other coefficients. Both hold halves. */
  constructor(
    private readonly dc: Uint16Array,
    private readonly ac: Uint16Array,
    private readonly size: Size,
  ) {}

  /** The halves of the next channel, or of the next red, green and blue. */
  decode(count: 1 | 3, isPerceptual: boolean): Uint16Array[] {
    const { width, height } = this.size;
    const squareCount = Math.ceil(width / 8) * Math.ceil(height / 8);
    check(this.nextDc + count * squareCount <= this.dc.length);
    const planes = Array.from({ length: count }, () => new Uint16Array(width * height));
    const squares = planes.map(() => new Float64Array(64));

    for (let top = 0; top < height; top += 8) {
      for (let left = 0; left < width; left += 8, this.nextDc++) {
        squares.forEach((square, index) => {
          this.readSquare(this.dc[this.nextDc + index * squareCount], square);
        });
        if (count === 3) convertToRgb(squares);

        const [columns, rows] = [Math.min(8, width - left), Math.min(8, height - top)];
        squares.forEach((square, index) => {
          for (let y = 0; y < rows; y++) {
            for (let x = 0; x < columns; x++) {
              const half = toHalf(square[8 * y + x]);
              planes[index][(top + y) * width + left + x] = isPerceptual ? half : TO_LINEAR[half];
            }
          }
        });
      }
    }
    this.nextDc += (count - 1) * squareCount;
    return planes;
  }

  /** The inverse transform: along the rows, and then down the columns. Most terms are zero. */
  private readSquare(dc: number, square: Float64Array): void {
    const { ac, rows } = this;
    rows.fill(0);
    let lastRow = 0;
    for (let term = 0; term < 64;) {
      check(term === 0 || this.nextAc < ac.length);
      const word = term === 0 ? dc : ac[this.nextAc++];
      if (term > 0 && word === END_OF_SQUARE) break;
      if (term > 0 && word > END_OF_SQUARE) {
        term += word - END_OF_SQUARE; // A run of zeros.
        continue;
      }
      const row = ZIGZAG[term] >> 3;
      const k = ZIGZAG[term++] & 7;
      for (let x = 0; x < 8; x++) rows[8 * row + x] += HALF_VALUES[word] * COSINES[8 * k + x];
      lastRow = Math.max(lastRow, row);
    }

    for (let y = 0; y < 8; y++) {
      for (let x = 0; x < 8; x++) {
        let sum = 0;
        for (let k = 0; k <= lastRow; k++) sum += rows[8 * k + x] * COSINES[8 * k + y];
        square[8 * y + x] = sum;
      }
    }
  }
}

/** From Rec. 709's Y′CbCr, in place. */
function convertToRgb([first, second, third]: Float64Array[]): void {
  for (let at = 0; at < 64; at++) {
    const luma = first[at];
    const cb = second[at];
    const cr = third[at];
    first[at] = luma + 1.5747 * cr;
    second[at] = luma - 0.1873 * cb - 0.4682 * cr;
    third[at] = luma + 1.8556 * cb;
  }
}
