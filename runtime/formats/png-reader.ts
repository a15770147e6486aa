import { inflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { Bitmap } from "../../src/textures/bitmap";
import { FormatError } from "../support/format-error";
import { checkClaimedSize, cutShort } from "./claimed-size";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const CHANNELS_BY_COLOR_TYPE = [1, 0, 3, 1, 2, 0, 4];

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** The image in a PNG file. The alpha channel is dropped. */
export function bitmapFromPng(bytes: Uint8Array): Bitmap {
  const { width, height, data } = decode(Buffer.from(bytes));
  const bitmap = Bitmap.blank(width, height, 2 ** (8 * data.BYTES_PER_ELEMENT) - 1);
  const { channels } = bitmap;
  for (let from = 0, to = 0; to < channels.length; from += 4) {
    channels[to++] = data[from];
    channels[to++] = data[from + 1];
    channels[to++] = data[from + 2];
  }
  return bitmap;
}

function decode(file: Buffer): PNG {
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
