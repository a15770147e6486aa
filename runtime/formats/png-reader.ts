import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import type { Bitmap } from "../../src/textures/bitmap";
import { FormatError } from "../support/format-error";
import { checkClaimedSize, cutShort } from "./claimed-size";
import { bitmapFromRgba } from "./rgba";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const CHANNELS_BY_COLOR_TYPE = [1, 0, 3, 1, 2, 0, 4];

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** pngjs adds `transColor`: the grey or RGB value that a tRNS chunk makes clear. */
type Decoded = PNG & { depth: number; transColor?: number[] };

/** The image in a PNG file, with its alpha channel. */
export function bitmapFromPng(bytes: Uint8Array): Bitmap {
  const png = decode(Buffer.from(bytes));
  const maximum = png.depth === 16 ? 65_535 : 255;
  restoreClearColor(png, maximum);
  return bitmapFromRgba(png.width, png.height, png.data, maximum);
}

/** pngjs blackens the pixels that tRNS marks, but they keep their colour where alpha is ignored. */
function restoreClearColor({ data, depth, transColor }: Decoded, maximum: number): void {
  if (!transColor) return;
  const scale = maximum / (2 ** depth - 1);
  const color = [0, 1, 2].map((channel) => scale * transColor[channel % transColor.length]);
  for (let at = 0; at < data.length; at += 4) if (data[at + 3] === 0) data.set(color, at);
}

function decode(file: Buffer): Decoded {
  try {
    const { header, data, end } = chunksOf(file);
    checkAmountOfData(header, data);
    return PNG.sync.read(file.subarray(0, end), { skipRescale: header[8] === 16 });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError("this PNG file is damaged or cut short", "Write or download it again.");
  }
}

/** Each chunk is a length, a name, its contents and a checksum. Throws if they run out early. */
function chunksOf(file: Buffer): { header: Buffer; data: Buffer; end: number } {
  const [headers, data]: Buffer[][] = [[], []];
  let end = 8;
  for (let name = ""; name !== "IEND";) {
    const contents = file.subarray(end + 8, end + 8 + file.readUInt32BE(end));
    name = file.toString("latin1", end + 4, end + 8);
    if (name === "IHDR") headers.push(contents);
    if (name === "IDAT" && contents.length > 0) data.push(contents);
    end += contents.length + 12;
  }
  if (headers.length !== 1) throw new Error("A PNG file has one header");
  return { header: headers[0], data: Buffer.concat(data), end };
}

/** Checks the data's size, because pngjs pads missing pixels and inflates without limit. */
function checkAmountOfData(header: Buffer, data: Buffer): void {
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  checkClaimedSize(width, height);

  // Each row begins with a filter byte, and interlacing splits a row into at most four.
  const bitsPerPixel = Math.min(header[8], 16) * CHANNELS_BY_COLOR_TYPE[header[9]];
  const least = height * (1 + Math.ceil((width * bitsPerPixel) / 8));
  const { length } = inflateSync(data, { maxOutputLength: least + 8 * height });
  if (length < least) throw cutShort("pixels");
}
