// OpenEXR's simple compressions: ZIP, RLE and PXR24.
import { deflateSync, inflateSync } from "node:zlib";
import { ByteReader, check } from "../byte-reader";
import { blankPlanes, bytesOf, FLOAT, planesOfRows, sizeOf, type Decompress } from "./block";

// OpenEXR's own default. Higher levels take much longer, and save little.
const DEFLATE_LEVEL = 4;

export const decompressZip: Decompress = (data, block) =>
  planesOfRows(unzip(data, sizeOf(block)), block);

export const decompressRle: Decompress = (data, block) =>
  planesOfRows(fromDifferences(expandRuns(data, sizeOf(block))), block);

/** Each row holds differences, their highest bytes first. Floats have lost their lowest byte. */
export const decompressPxr24: Decompress = (data, block) => {
  const { width, height, channels } = block;
  const rows = new ByteReader(inflate(data, sizeOf(block)));
  const planes = blankPlanes(block);
  for (let y = 0; y < height; y++) {
    planes.forEach((plane, index) => {
      const [bytes, size] = [bytesOf(plane), plane.BYTES_PER_ELEMENT];
      const kept = channels[index].type === FLOAT ? 3 : size;
      const row = rows.take(kept * width);
      for (let x = 0, sample = 0; x < width; x++) {
        let difference = 0;
        for (let byte = 0; byte < kept; byte++) {
          difference = (difference << 8) | row[byte * width + x];
        }
        sample = (sample + difference) | 0;
        const start = (y * width + x + 1) * size - kept;
        for (let byte = 0; byte < kept; byte++) bytes[start + byte] = sample >> (8 * byte);
      }
    });
  }
  return planes;
};

/** Puts the even bytes before the odd ones, and deflates the differences between neighbours. */
export function zip(bytes: Uint8Array): Uint8Array {
  const differences = new Uint8Array(bytes.length);
  let [to, previous] = [0, 128];
  for (const start of [0, 1]) {
    for (let from = start; from < bytes.length; from += 2) {
      differences[to++] = bytes[from] - previous + 128;
      previous = bytes[from];
    }
  }
  return deflateSync(differences, { level: DEFLATE_LEVEL });
}

export function unzip(data: Uint8Array, size: number): Uint8Array {
  const differences = inflate(data, size);
  check(differences.length === size);
  return fromDifferences(differences);
}

function fromDifferences(differences: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(differences.length);
  let [from, previous] = [0, 128];
  for (const start of [0, 1]) {
    for (let to = start; to < bytes.length; to += 2) {
      bytes[to] = previous = (previous + differences[from++] - 128) & 0xff;
    }
  }
  return bytes;
}

/** Throws if there are more than `most` bytes, before they take any memory. */
export function inflate(data: Uint8Array, most: number): Uint8Array {
  return data.length === 0 ? data : inflateSync(data, { maxOutputLength: most });
}

export function expandRuns(data: Uint8Array, size: number): Uint8Array {
  const runs = new ByteReader(data);
  const bytes = new Uint8Array(size);
  for (let at = 0; at < size;) {
    const code = runs.uint8();
    const isRun = code < 128;
    const end = at + (isRun ? code + 1 : 256 - code);
    check(end <= size);
    const repeated = isRun ? runs.uint8() : 0;
    while (at < end) bytes[at++] = isRun ? repeated : runs.uint8();
  }
  return bytes;
}
