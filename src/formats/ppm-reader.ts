import { Canvas } from "../image/canvas";
import { Color } from "../image/color";
import { checkClaimedSize } from "./claimed-size";
import { FormatError, quoted } from "./format-error";
import { decodeText } from "./text";

/** The picture in a PPM file, plain (P3) or binary (P6), with any maximum value. */
export function canvasFromPpm(file: string | Uint8Array): Canvas {
  const isBinary = typeof file !== "string" && /^[Pp]6/.test(String.fromCharCode(file[0], file[1]));
  const text = typeof file === "string" ? file : isBinary ? headerOf(file) : decodeText(file);
  const words = new Words(text);

  const magic = words.next()?.toUpperCase();
  if (magic !== (isBinary ? "P6" : "P3")) {
    throw new FormatError(`a PPM file begins with P3 or P6, not ${quoted(magic ?? "")}`);
  }
  const width = words.nextNumber("the width");
  const height = words.nextNumber("the height");
  const maximum = words.nextNumber("the maximum value");
  checkClaimedSize(width, height);
  if (maximum < 1 || maximum > 65_535) {
    throw new FormatError(`the maximum value must be from 1 to 65535, not ${maximum}`);
  }

  const count = width * height * 3;
  const nextValue = isBinary
    ? binaryValues(file.subarray(words.position + 1), count, maximum)
    : plainValues(words, count);
  const nextChannel = (): number => {
    const value = nextValue();
    if (value <= maximum) return value / maximum;
    const line = isBinary ? undefined : words.line;
    throw new FormatError(`the value ${value} is above the maximum, ${maximum}`, { line });
  };

  const canvas = new Canvas(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      canvas.writePixel(x, y, new Color(nextChannel(), nextChannel(), nextChannel()));
    }
  }
  if (!isBinary && words.next() !== undefined) {
    const reason = `there are more values than ${width} × ${height} pixels need`;
    throw new FormatError(reason, { line: words.line });
  }
  return canvas;
}

/** The start of a binary file, one character for each byte. */
function headerOf(bytes: Uint8Array): string {
  return new TextDecoder("latin1").decode(bytes.subarray(0, 65_536));
}

function plainValues(words: Words, count: number): () => number {
  // Each value takes a digit and the space before it, at least.
  if (words.charactersLeft < 2 * count) throw cutShort();
  return () => words.nextNumber("a pixel's value");
}

function binaryValues(bytes: Uint8Array, count: number, maximum: number): () => number {
  const isWide = maximum > 255;
  if (bytes.length < (isWide ? 2 * count : count)) throw cutShort();
  let at = 0;
  return () => (isWide ? bytes[at++] * 256 + bytes[at++] : bytes[at++]);
}

function cutShort(): FormatError {
  return new FormatError("the file holds fewer pixels than its header says");
}

/** Reads a text word by word, passing over white space and comments. */
class Words {
  private readonly wordOrComment = /[^\s#]+|#[^\r\n]*/g;

  constructor(private readonly text: string) {}

  get position(): number {
    return this.wordOrComment.lastIndex;
  }

  get charactersLeft(): number {
    return this.text.length - this.position;
  }

  get line(): number {
    return this.text.slice(0, this.position).split("\n").length;
  }

  next(): string | undefined {
    let word: string | undefined;
    do word = this.wordOrComment.exec(this.text)?.[0];
    while (word?.startsWith("#"));
    return word;
  }

  nextNumber(what: string): number {
    const word = this.next();
    if (word === undefined) throw new FormatError(`the file ends where ${what} should be`);
    if (/^\d+$/.test(word)) return Number(word);
    const reason = `${what} must be a whole number from 0 up, not ${quoted(word)}`;
    throw new FormatError(reason, { line: this.line });
  }
}
