// B44 and B44A: each square of 4 × 4 halves takes 14 bytes, or 3 if they are all the same.
import type { Size } from "../../support/size";
import { ByteReader } from "../byte-reader";
import { BitReader } from "./bit-reader";
import { blankPlanes, bytesOf, HALF, type Decompress, type Plane } from "./block";
import { HALF_VALUES, toHalf } from "./half";

const FLAT = 13;

export const decompressB44: Decompress = (data, block) => {
  const reader = new ByteReader(data);
  return blankPlanes(block).map((plane, index) => {
    const { type, isPerceptual } = block.channels[index];
    if (type !== HALF) {
      bytesOf(plane).set(reader.take(plane.byteLength));
      return plane;
    }
    const bits = new BitReader(data.subarray(reader.position));
    readSquares(bits, plane, block);
    reader.take(bits.position / 8);
    return isPerceptual ? plane.map(logarithmOf) : plane;
  });
};

function readSquares(bits: BitReader, plane: Plane, { width, height }: Size): void {
  const square = new Uint16Array(16);
  for (let top = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4) {
      readSquare(bits, square);
      for (let y = top; y < Math.min(top + 4, height); y++) {
        for (let x = left; x < Math.min(left + 4, width); x++) {
          // The halves were changed so as to sort like integers.
          const ordered = square[4 * (x - left) + y - top];
          plane[y * width + x] = ordered & 0x8000 ? ordered & 0x7fff : ~ordered;
        }
      }
    }
  }
}

/** Column by column. The first holds differences from above, and the others from the left. */
function readSquare(bits: BitReader, square: Uint16Array): void {
  square.fill(bits.read(16));
  const shift = bits.read(6);
  if (shift >= FLAT) {
    bits.position += 2;
    return;
  }
  for (let at = 1; at < 16; at++) {
    square[at] = square[at < 4 ? at - 1 : at - 4] + ((bits.read(6) - 32) << shift);
  }
}

/** A perceptual channel is stored as exp(x / 8). */
function logarithmOf(half: number): number {
  const value = 8 * Math.log(HALF_VALUES[half]);
  return Number.isFinite(value) ? toHalf(value) : 0;
}
