import { Bitmap } from "../../src/textures/bitmap";
import { FormatError, quoted } from "../support/format-error";
import { checkClaimedSize, cutShort } from "./claimed-size";
import { decodeText } from "./text";
import { Words } from "./words";

const LONGEST_HEADER = 65_536;
const [CR, LF, SPACE] = [13, 10, 32];

/** The image in a PPM file, plain (P3) or binary (P6), with any maximum value. */
export function bitmapFromPpm(file: string | Uint8Array): Bitmap {
  const isBinary = typeof file !== "string" && /^[Pp]6/.test(String.fromCharCode(file[0], file[1]));
  const text = typeof file === "string" ? file : isBinary ? headerOf(file) : decodeText(file);
  const words = new Words(text);
  const { width, height, maximum } = readHeader(words, isBinary);

  const count = width * height * 3;
  const nextValue = isBinary
    ? binaryValues(file.subarray(words.position), count, maximum)
    : plainValues(words, count);
  const nextChannel = (): number => {
    const value = nextValue();
    if (value <= maximum) return value;
    throw new FormatError(
      `the value ${value} is above the maximum, ${maximum}`,
      "Clamp each channel before it is written.",
      { line: isBinary ? undefined : words.line },
    );
  };

  const bitmap = Bitmap.blank(width, height, maximum);
  for (let at = 0; at < count; at++) bitmap.channels[at] = nextChannel();
  if (!isBinary && words.next() !== undefined) {
    const reason = `there are more values than ${width} × ${height} pixels need`;
    throw new FormatError(reason, "Check the size in the header.", { line: words.line });
  }
  return bitmap;
}

/** The start of a binary file, one character for each byte. */
function headerOf(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes.subarray(0, LONGEST_HEADER));
}

function readHeader(
  words: Words,
  isBinary: boolean,
): Record<"width" | "height" | "maximum", number> {
  if (words.next()?.toUpperCase() !== (isBinary ? "P6" : "P3")) {
    throw new FormatError(
      "this is not a PNG, JPEG, TGA, Radiance or OpenEXR file, nor a PPM file, which begins with P3 or P6",
      "Convert it to one of those.",
    );
  }
  const width = nextNumber(words, "the width");
  const height = nextNumber(words, "the height");
  checkClaimedSize(width, height, { line: words.line });

  const maximum = nextNumber(words, "the maximum value");
  if (maximum >= 1 && maximum <= 65_535) return { width, height, maximum };
  const reason = `the maximum value must be from 1 to 65535, not ${maximum}`;
  throw new FormatError(reason, "It is usually 255.", { line: words.line });
}

function plainValues(words: Words, count: number): () => number {
  // Each value takes a digit and the space before it, at least.
  if (words.charactersLeft < 2 * count) throw cutShort("pixels");
  return () => nextNumber(words, "a pixel's value");
}

/** `bytes` begins with the white space that ends the header. */
function binaryValues(bytes: Uint8Array, count: number, maximum: number): () => number {
  const isWide = maximum > 255;
  const size = isWide ? 2 * count : count;
  // That is one character, or two for a Windows line end.
  let at = bytes[0] === CR && bytes[1] === LF && bytes.length > size + 1 ? 2 : 1;
  if (bytes.length < at + size) throw cutShort("pixels");
  if (bytes[0] > SPACE || bytes.subarray(at + size).some((byte) => byte > SPACE)) {
    throw new FormatError(
      "there are more bytes than the pixels need",
      "Check the size in the header, and that the file was not written in text mode.",
    );
  }
  return () => (isWide ? bytes[at++] * 256 + bytes[at++] : bytes[at++]);
}

function nextNumber(words: Words, what: string): number {
  const word = words.next();
  if (word !== undefined && /^\d+$/.test(word)) return Number(word);

  const place = { line: words.line };
  if (word === undefined) {
    throw new FormatError(`the file ends where ${what} should be`, "It may be cut short.", place);
  }
  const reason = `${what} must be a whole number from 0 up, not ${quoted(word)}`;
  throw new FormatError(reason, "Clamp and round each number before it is written.", place);
}
