import { FormatError, quoted } from "../../support/format-error";
import type { Size } from "../../support/size";
import { ByteReader, check } from "../byte-reader";
import { SAMPLE_TYPES, type Channel } from "./block";

const [TILED, DEEP, MULTI_PART] = [0x200, 0x800, 0x1000];
const LONGEST_NAME = 255;
const MOST_CHANNELS = 1024;
const MOST_ATTRIBUTES = 100_000;

export const CONVERT = "Save it as RGB scanlines with ZIP compression.";

export interface Window extends Size {
  readonly left: number;
  readonly top: number;
}

/** One of the images in a file. Most files have only one. */
export interface Part {
  readonly channels: readonly Channel[];
  readonly compression: number;
  /** The pixels that are stored. */
  readonly dataWindow: Window;
  /** The pixels that are shown. */
  readonly displayWindow: Window;
  readonly tile: Size | undefined;
  /** Its index, if the file has the layout for several parts. */
  readonly index: number | undefined;
  /** Where in the file the offsets of its blocks are. */
  readonly offsetTable: number;
}

type Attributes = Map<string, Uint8Array>;

/** The parts of a file, but for deep ones, which have many samples in a pixel. */
export function readParts(bytes: Uint8Array): Part[] {
  const reader = new ByteReader(bytes, 4);
  const flags = reader.int32();
  const isMultiPart = (flags & MULTI_PART) !== 0;

  const parts: Part[] = [];
  const headers = readHeaders(reader, isMultiPart);
  let offsetTable = reader.position;
  headers.forEach((attributes, index) => {
    const value = (name: string): ByteReader =>
      new ByteReader(attributes.get(name) ?? new Uint8Array());
    const type = new TextDecoder().decode(attributes.get("type"));
    if (isMultiPart ? !type.startsWith("deep") : !(flags & DEEP)) {
      const tiles = (flags & TILED || type === "tiledimage") && value("tiles");
      parts.push({
        channels: readChannels(value("channels")),
        compression: value("compression").uint8(),
        dataWindow: readWindow(value("dataWindow")),
        displayWindow: readWindow(value("displayWindow")),
        tile: tiles ? { width: tiles.int32(), height: tiles.int32() } : undefined,
        index: isMultiPart ? index : undefined,
        offsetTable,
      });
    }
    if (isMultiPart) offsetTable += 8 * value("chunkCount").int32();
  });
  if (parts.length > 0) return parts;
  throw new FormatError("this OpenEXR file has only deep data", "Flatten it.");
}

/** An empty name ends a header, and an empty header ends a list of them. */
function readHeaders(reader: ByteReader, isMultiPart: boolean): Attributes[] {
  const headers: Attributes[] = [];
  let count = 0;
  do {
    const attributes: Attributes = new Map();
    for (let name = readName(reader); name; name = readName(reader)) {
      check(++count <= MOST_ATTRIBUTES);
      readName(reader); // Its type.
      attributes.set(name, reader.take(reader.int32()));
    }
    if (attributes.size === 0) break;
    headers.push(attributes);
  } while (isMultiPart);
  check(headers.length > 0);
  return headers;
}

function readChannels(reader: ByteReader): Channel[] {
  const channels: Channel[] = [];
  for (let name = readName(reader); name; name = readName(reader)) {
    const [type, flags, xSampling, ySampling] = Array.from({ length: 4 }, () => reader.int32());
    check(type in SAMPLE_TYPES);
    if (xSampling !== 1 || ySampling !== 1 || name === "RY") {
      const reason = `the channel ${quoted(name)} is chroma or subsampled, which is not read`;
      throw new FormatError(reason, CONVERT);
    }
    if (channels.push({ name, type, isPerceptual: (flags & 0xff) !== 0 }) > MOST_CHANNELS) {
      throw new FormatError(`there are more than the limit of ${MOST_CHANNELS} channels`, CONVERT);
    }
  }
  check(channels.length > 0);
  return channels;
}

function readWindow(reader: ByteReader): Window {
  const [left, top, right, bottom] = Array.from({ length: 4 }, () => reader.int32());
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}

function readName(reader: ByteReader): string {
  return reader.textUntil(0, LONGEST_NAME);
}
