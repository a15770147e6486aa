// PIZ: the 16-bit words in use are numbered, put through a Haar wavelet, and Huffman coded.
import type { Size } from "../../support/size";
import { ByteReader } from "../byte-reader";
import { blankPlanes, sizeOf, type Decompress } from "./block";
import { decodeHuffman } from "./huffman";

/** Turns the mean at `a` and the difference at `b` back into two words. */
type Unpair = (words: Uint16Array, a: number, b: number) => void;

export const decompressPiz: Decompress = (data, block) => {
  const reader = new ByteReader(data);
  const used = readUsedWords(reader);
  const numbers = decodeHuffman(reader.take(reader.int32()), sizeOf(block) / 2);
  const unpair = used.length <= 1 << 14 ? unpairSigned : unpairModular;

  const planes = blankPlanes(block);
  let from = 0;
  for (const plane of planes) {
    // The two halves of a 32-bit sample are transformed separately.
    const [words, stride] = [new Uint16Array(plane.buffer), plane.BYTES_PER_ELEMENT / 2];
    for (let half = 0; half < stride; half++) {
      invertWavelet(numbers.subarray(from + half), stride, block, unpair);
    }
    for (let to = 0; to < words.length; to++) words[to] = used[numbers[from++]];
  }
  return planes;
};

/** They are stored as part of a bit set. Zero is always in use. */
function readUsedWords(reader: ByteReader): number[] {
  const [firstByte, lastByte] = [reader.uint16(), reader.uint16()];
  const used = [0];
  for (let byte = firstByte; byte <= lastByte; byte++) {
    for (let bits = reader.uint8(), word = 8 * byte; bits > 0; bits >>= 1, word++) {
      if (bits & 1 && word > 0) used.push(word);
    }
  }
  return used;
}

function invertWavelet(words: Uint16Array, stride: number, size: Size, unpair: Unpair): void {
  const { width, height } = size;
  const largestSquare = 2 ** Math.floor(Math.log2(Math.min(width, height)));
  for (let step = largestSquare >> 1; step >= 1; step >>= 1) {
    const [right, down] = [step * stride, step * stride * width];
    for (let y = 0; y + step <= height; y += 2 * step) {
      for (let x = 0; x + step <= width; x += 2 * step) {
        const at = (y * width + x) * stride;
        const hasRight = x + 2 * step <= width;
        const hasBelow = y + 2 * step <= height;
        if (hasBelow) unpair(words, at, at + down);
        if (hasBelow && hasRight) unpair(words, at + right, at + right + down);
        if (hasRight) unpair(words, at, at + right);
        if (hasBelow && hasRight) unpair(words, at + down, at + down + right);
      }
    }
  }
}

const unpairSigned: Unpair = (words, a, b) => {
  const difference = (words[b] << 16) >> 16;
  words[a] += (difference + 1) >> 1;
  words[b] = words[a] - difference;
};

const unpairModular: Unpair = (words, a, b) => {
  const difference = words[b];
  words[b] = words[a] - (difference >> 1);
  words[a] = words[b] + difference - 0x8000;
};
