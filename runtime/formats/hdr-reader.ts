// Radiance's RGBE format, by Greg Ward: three 8-bit mantissas that share an exponent.
import { Bitmap } from "../../src/textures/bitmap";
import { FormatError, quoted } from "../support/format-error";
import { sharedArray } from "../support/shared-arrays";
import { ByteReader, check } from "./byte-reader";
import { checkClaimedSize, readingPart } from "./claimed-size";

const LONGEST_HEADER = 65_536;
const LINE_FEED = 10;

/** Such as "-Y 512 +X 1024": the axis from scanline to scanline, and the one along each. Y is up. */
const RESOLUTION = /^([-+])([XY])\s+(\d+)\s+([-+])(?!\2)[XY]\s+(\d+)$/;

/** The linear values in a Radiance file. As in most programs, EXPOSURE is ignored. */
export function bitmapFromHdr(bytes: Uint8Array): Bitmap {
  const header = new ByteReader(bytes.subarray(0, LONGEST_HEADER));
  const resolution = readingPart("the header of this Radiance file", () => resolutionIn(header));
  const [, outerSign, outerAxis, outerCount, innerSign, innerCount] = resolution;
  const [count, length, isRows] = [Number(outerCount), Number(innerCount), outerAxis === "Y"];
  const [width, height] = isRows ? [length, count] : [count, length];
  checkClaimedSize(width, height);

  // All the scanlines are read first, so that a false size takes no memory.
  const data = new ByteReader(bytes, header.position);
  const scanlines = Array.from({ length: count }, (_, index) =>
    readingPart(`scanline ${index + 1} of this Radiance file`, () => readScanline(data, length)),
  );

  const [xSign, ySign] = isRows ? [innerSign, outerSign] : [outerSign, innerSign];
  const scales = Float64Array.from({ length: 256 }, (_, power) => power && 2 ** (power - 136));
  const channels = sharedArray(Float32Array, 3 * width * height);
  scanlines.forEach((rgbe, outer) => {
    for (let inner = 0; inner < length; inner++) {
      const column = isRows ? inner : outer;
      const row = isRows ? outer : inner;
      const x = xSign === "+" ? column : width - 1 - column;
      const y = ySign === "-" ? row : height - 1 - row;
      const scale = scales[rgbe[4 * inner + 3]];
      for (let channel = 0; channel < 3; channel++) {
        channels[3 * (y * width + x) + channel] = rgbe[4 * inner + channel] * scale;
      }
    }
  });
  return new Bitmap(width, height, channels, 1);
}

/** Reads the header, whose last line is the resolution. */
function resolutionIn(header: ByteReader): RegExpExecArray {
  for (;;) {
    const line = header.textUntil(LINE_FEED, LONGEST_HEADER).trim();
    if (/^FORMAT=(?!\s*32-bit_rle_rgbe)/.test(line)) {
      const reason = `this Radiance file has ${quoted(line)}, and only RGBE is read`;
      throw new FormatError(reason, "Convert it to RGBE or OpenEXR.");
    }
    const resolution = RESOLUTION.exec(line);
    if (resolution) return resolution;
  }
}

function readScanline(data: ByteReader, length: number): Uint8Array {
  const [first, second, high, low] = data.bytes.subarray(data.position, data.position + 4);
  if (length < 8 || first !== 2 || second !== 2 || high >= 128) return readPixels(data, length);
  check(256 * high + low === length);
  data.take(4);

  // Each of the four components is run-length encoded by itself.
  const rgbe = new Uint8Array(4 * length);
  for (let component = 0; component < 4; component++) {
    for (let x = 0; x < length;) {
      const code = data.uint8();
      const isRun = code > 128;
      const end = x + (isRun ? code - 128 : code);
      check(end > x && end <= length);
      const repeated = isRun ? data.uint8() : 0;
      for (; x < end; x++) rgbe[4 * x + component] = isRun ? repeated : data.uint8();
    }
  }
  return rgbe;
}

/** The older encoding: whole pixels, of which (1, 1, 1, n) repeats the one before. */
function readPixels(data: ByteReader, length: number): Uint8Array {
  const pixels = new Int32Array(length);
  for (let x = 0, unit = 1; x < length;) {
    const pixel = data.int32();
    if ((pixel & 0xffffff) !== 0x010101) {
      pixels[x++] = pixel;
      unit = 1;
      continue;
    }
    // Successive counts are the digits of one number, the lowest first.
    const end = x + unit * (pixel >>> 24);
    check(x > 0 && end <= length);
    pixels.fill(pixels[x - 1], x, end);
    x = end;
    unit *= 256;
  }
  return new Uint8Array(pixels.buffer);
}
