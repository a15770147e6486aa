// A part file, format 1: the line "rtc-kit part 1", a line with a checksum and JSON, and then, packed with gzip, three
// little-endian doubles for each of the part's pixels, in the order of `forEachPixelOf`.
import { gunzipSync, gzipSync } from "node:zlib";
import { readBytes } from "../../runtime/formats/disk";
import { FormatError } from "../../runtime/support/format-error";
import { checkFilm, type Film } from "../../src/paths/film";
import { checkPictureSize, type Size } from "../../runtime/support/size";
import { checkPart, forEachPixelOf, type Part } from "../../runtime/parallel/parts";
import { fingerprintOf } from "./fingerprint";

const FORMAT = 1;
const LONGEST_HEADER = 16_384;
const MAX_MEGABYTES = 1000;
export const BYTES_PER_PIXEL = 24;

export interface PartHeader extends Size {
  /** Of the picture, for its files in out/. */
  readonly name: string;
  readonly part: Part;
  readonly film?: Film;
  /** All that must be the same in every part, in words for a message. */
  readonly traits: Readonly<Record<string, string>>;
}

interface PartFile {
  readonly file: string;
  readonly header: PartHeader;
  /** Unpacks them. */
  pixels(): Buffer;
}

export function encodePart(header: PartHeader, pixels: Buffer): Buffer {
  // Gzip has a checksum for the pixels.
  const text = JSON.stringify(header);
  const lines = `rtc-kit part ${FORMAT}\n${fingerprintOf([text])} ${text}\n`;
  return Buffer.concat([Buffer.from(lines), gzipSync(pixels, { level: 1 })]);
}

export function pixelCountOf({
  part,
  ...size
}: Pick<PartHeader, "part" | "width" | "height">): number {
  let count = 0;
  forEachPixelOf(part, size, () => count++);
  return count;
}

export function readPart(file: string): PartFile {
  const damaged = (): FormatError =>
    new FormatError("the part is damaged or cut short", "Copy it again, or draw it again.", {
      file,
    });

  const bytes = readBytes(file, MAX_MEGABYTES);
  const start = Buffer.from(bytes.subarray(0, LONGEST_HEADER)).toString("utf8");
  const format = /^rtc-kit part (\d+)/.exec(start)?.[1];
  if (format === undefined) {
    throw new FormatError("this is not a part of a picture", "Parts come from render --part.", {
      file,
    });
  }
  if (Number(format) !== FORMAT) {
    throw new FormatError(`the part has format ${format}`, "Merge it with a newer kit.", { file });
  }

  const [lines, checksum, text] = /^.*\n(\w+) ([^\n]*)\n/.exec(start) ?? [];
  const header = lines && checksum === fingerprintOf([text]) ? headerOf(text) : undefined;
  if (!lines || !header) throw damaged();
  return {
    file,
    header,
    pixels() {
      const length = BYTES_PER_PIXEL * pixelCountOf(header);
      try {
        const packed = bytes.subarray(Buffer.byteLength(lines));
        const pixels = gunzipSync(packed, { maxOutputLength: length + 1 });
        if (pixels.length === length) return pixels;
      } catch {
        // Every way to fail means the same to the user.
      }
      throw damaged();
    },
  };
}

function headerOf(text: string): PartHeader | undefined {
  try {
    const header = JSON.parse(text) as PartHeader;
    checkPictureSize(header.width, header.height);
    checkPart(header.part);
    checkFilm(header.film ?? {});
    return typeof header.name === "string" && header.traits instanceof Object ? header : undefined;
  } catch {
    return undefined;
  }
}
