// Truevision's TGA format: true colour, grey or a palette, with or without run-length encoding.
import type { Bitmap } from "../../src/textures/bitmap";
import { ByteReader, check } from "./byte-reader";
import { checkClaimedSize, cutShort, readingPart } from "./claimed-size";
import { bitmapFromRgba } from "./rgba";

const [PALETTE, GREY, RUN_LENGTH] = [1, 3, 8];
const [ALPHA_BITS, RIGHT_TO_LEFT, TOP_TO_BOTTOM] = [0x0f, 0x10, 0x20];
const LONGEST_PACKET = 128;

const FOOTER_SIZE = 26;
const ALPHA_TYPE_IN_EXTENSION = 494;
const USEFUL_ALPHA = 3;

/** Reads one pixel, as an integer whose bytes are red, green, blue and alpha, the lowest first. */
type PixelReader = (data: ByteReader) => number;

/** The image in a TGA file, with its alpha channel. */
export function bitmapFromTga(bytes: Uint8Array): Bitmap {
  const data = new ByteReader(bytes);
  const [idLength, hasPalette, type] = data.take(3);
  const [firstIndex, paletteLength, paletteDepth] = [data.uint16(), data.uint16(), data.uint8()];
  data.take(4); // A position on the screen.
  const [width, height] = [data.uint16(), data.uint16()];
  const [depth, descriptor] = data.take(2);
  checkClaimedSize(width, height);

  const [kind, isEncoded] = [type & ~RUN_LENGTH, (type & RUN_LENGTH) !== 0];
  const leastPixels = (width * height) / (isEncoded ? LONGEST_PACKET : 1);
  if (data.bytesLeft < (leastPixels * depth) / 8) throw cutShort("pixels");

  const pixels = readingPart("this TGA file", () => {
    data.take(idLength);
    const palette = Array.from({ length: hasPalette ? paletteLength : 0 }, () =>
      colorReader(paletteDepth)(data),
    );
    const read =
      kind === PALETTE
        ? indexReader(depth, palette, firstIndex)
        : (kind === GREY ? greyReader : colorReader)(depth);
    return readPixels(data, width * height, read, isEncoded);
  });

  // Reversing everything turns the picture by 180°, and reversing each row mirrors it.
  const isUpsideDown = !(descriptor & TOP_TO_BOTTOM);
  if (isUpsideDown) pixels.reverse();
  if (isUpsideDown !== Boolean(descriptor & RIGHT_TO_LEFT)) {
    for (let y = 0; y < height; y++) pixels.subarray(y * width, (y + 1) * width).reverse();
  }

  // Many programs fill an alpha channel that they do not use with zeros.
  const rgba = new Uint8Array(pixels.buffer);
  const hasSpareBit = kind !== GREY && (kind === PALETTE ? paletteDepth : depth) <= 16;
  const isUnused = (hasSpareBit && !(descriptor & ALPHA_BITS)) || disownsAlpha(bytes);
  if (isUnused || pixels.every((pixel) => pixel >>> 24 === 0)) {
    for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  }
  return bitmapFromRgba(width, height, rgba, 255);
}

function readPixels(
  data: ByteReader,
  count: number,
  read: PixelReader,
  isEncoded: boolean,
): Int32Array {
  const pixels = new Int32Array(count);
  for (let at = 0; at < count;) {
    const code = isEncoded ? data.uint8() : LONGEST_PACKET - 1;
    const end = Math.min(at + (code % LONGEST_PACKET) + 1, count);
    if (code >= LONGEST_PACKET) pixels.fill(read(data), at, end);
    else for (; at < end; at++) pixels[at] = read(data);
    at = end;
  }
  return pixels;
}

function colorReader(depth: number): PixelReader {
  check([15, 16, 24, 32].includes(depth));
  if (depth <= 16) {
    const widened = (bits: number): number => Math.round(((bits & 31) * 255) / 31);
    return (data) => {
      const bits = data.uint16();
      return packed(widened(bits >> 10), widened(bits >> 5), widened(bits), 255 * (bits >> 15));
    };
  }
  return (data) => {
    const blue = data.uint8();
    const green = data.uint8();
    return packed(data.uint8(), green, blue, depth === 32 ? data.uint8() : 255);
  };
}

function greyReader(depth: number): PixelReader {
  check(depth === 8 || depth === 16);
  return (data) => {
    const level = data.uint8();
    return packed(level, level, level, depth === 16 ? data.uint8() : 255);
  };
}

function indexReader(depth: number, palette: readonly number[], firstIndex: number): PixelReader {
  check(depth === 8 || depth === 16);
  return (data) => {
    const index = (depth === 16 ? data.uint16() : data.uint8()) - firstIndex;
    check(index >= 0 && index < palette.length);
    return palette[index];
  };
}

function packed(red: number, green: number, blue: number, alpha: number): number {
  return red | (green << 8) | (blue << 16) | (alpha << 24);
}

/** Whether the file has an extension area, and it says that the alpha channel means nothing. */
function disownsAlpha(bytes: Uint8Array): boolean {
  const footer = bytes.subarray(-FOOTER_SIZE);
  if (!String.fromCharCode(...footer).endsWith("TRUEVISION-XFILE.\0")) return false;
  const extension = new ByteReader(footer).int32();
  return extension > 0 && bytes[extension + ALPHA_TYPE_IN_EXTENSION] < USEFUL_ALPHA;
}
