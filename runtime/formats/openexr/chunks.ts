import { FormatError, spelled } from "../../support/format-error";
import { ByteReader, check } from "../byte-reader";
import { cutShort, readingPart } from "../claimed-size";
import { decompressB44 } from "./b44";
import { planesOfRows, sizeOf, type Block, type Decompress, type Plane } from "./block";
import { decompressDwa } from "./dwa";
import { CONVERT, type Part, type Window } from "./header";
import { decompressPiz } from "./piz";
import { decompressPxr24, decompressRle, decompressZip } from "./zip";

// Uncompressed, and with the channels that are not used, since those are decompressed too.
const MOST_MEGABYTES = 2000;
const MOST_MEGABYTES_IN_A_BLOCK = 200;
const MOST_TILES = 1_000_000;

/** By their numbers in the header, each with the scanlines in one block. */
const COMPRESSIONS: readonly (readonly [Decompress, number])[] = [
  [planesOfRows, 1],
  [decompressRle, 1],
  [decompressZip, 1], // ZIPS
  [decompressZip, 16],
  [decompressPiz, 32],
  [decompressPxr24, 16],
  [decompressB44, 32],
  [decompressB44, 32], // B44A
  [decompressDwa, 32], // DWAA
  [decompressDwa, 256], // DWAB
];

/** A block that has been found in the file, with its place in the picture. */
export interface Chunk extends Window {
  decode(): Plane[];
}

/** The blocks of a part. Of a mipmap, only the first level's, which come first in the table. */
export function chunksOf(bytes: Uint8Array, part: Part): Chunk[] {
  const { channels, compression, dataWindow, tile } = part;
  if (compression >= COMPRESSIONS.length) {
    const reason = `this OpenEXR file has a compression that is not read, number ${compression}`;
    throw new FormatError(reason, CONVERT);
  }
  const [decompress, scanlines] = COMPRESSIONS[compression];
  const full = tile ?? { width: dataWindow.width, height: scanlines };
  check(full.width > 0 && full.height > 0);
  checkAmount("the channels", { ...dataWindow, channels }, MOST_MEGABYTES);

  const columns = Math.ceil(dataWindow.width / full.width);
  const count = columns * Math.ceil(dataWindow.height / full.height);
  if (count > MOST_TILES) {
    throw new FormatError(`there are more than the limit of ${spelled(MOST_TILES)} tiles`, CONVERT);
  }
  const offsets = new ByteReader(bytes, part.offsetTable);
  if (offsets.bytesLeft < 8 * count) throw cutShort("pixels");

  return Array.from({ length: count }, (_, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const [x, y] = [column * full.width, row * full.height];
    const [left, top] = [dataWindow.left + x, dataWindow.top + y];
    const width = Math.min(full.width, dataWindow.width - x);
    const height = Math.min(full.height, dataWindow.height - y);
    const block = { width, height, channels };
    checkAmount("the channels of one block", block, MOST_MEGABYTES_IN_A_BLOCK);

    const place = `${tile ? `the tile at ${left}, ${top}` : `row ${top}`} of this OpenEXR file`;
    const data = readingPart(place, () => {
      const reader = new ByteReader(bytes, offsets.uint64());
      if (part.index !== undefined) check(reader.int32() === part.index);
      for (const number of tile ? [column, row, 0, 0] : [top]) check(reader.int32() === number);
      return reader.take(reader.int32());
    });

    // A block that compression would not make smaller is stored as it is.
    const read = data.length < sizeOf(block) ? decompress : planesOfRows;
    return { left, top, width, height, decode: () => readingPart(place, () => read(data, block)) };
  });
}

function checkAmount(what: string, block: Block, megabytes: number): void {
  if (sizeOf(block) <= megabytes * 1e6) return;
  const reason = `${what} come to ${Math.ceil(sizeOf(block) / 1e6)} MB, and the limit is ${megabytes} MB`;
  throw new FormatError(reason, CONVERT);
}
