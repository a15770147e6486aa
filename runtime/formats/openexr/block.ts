import type { Size } from "../../support/size";
import { ByteReader } from "../byte-reader";

/** The arrays for OpenEXR's types of sample, by their numbers: integer, half and float. */
export const SAMPLE_TYPES = [Uint32Array, Uint16Array, Float32Array] as const;
export const [HALF, FLOAT] = [1, 2];

export interface Channel {
  readonly name: string;
  readonly type: number;
  /** Whether its values are already in proportion to how bright they look. */
  readonly isPerceptual: boolean;
}

/** A tile, or a strip of scanlines. Each is compressed by itself. */
export interface Block extends Size {
  readonly channels: readonly Channel[];
}

/** One channel of a block, row by row. A Uint16Array holds halves. */
export type Plane = Uint32Array | Uint16Array | Float32Array;

/** Returns a plane for each of the block's channels. */
export type Decompress = (data: Uint8Array, block: Block) => Plane[];

export function sampleSizeOf({ type }: Channel): number {
  return SAMPLE_TYPES[type].BYTES_PER_ELEMENT;
}

/** In bytes, uncompressed. */
export function sizeOf({ width, height, channels }: Block): number {
  return width * height * channels.reduce((sum, channel) => sum + sampleSizeOf(channel), 0);
}

export function blankPlanes({ width, height, channels }: Block): Plane[] {
  return channels.map(({ type }) => new SAMPLE_TYPES[type](width * height));
}

export function bytesOf(plane: Plane): Uint8Array {
  return new Uint8Array(plane.buffer, plane.byteOffset, plane.byteLength);
}

/** Uncompressed data has the first row of each channel, then the second of each, and so on. */
export function planesOfRows(data: Uint8Array, block: Block): Plane[] {
  const rows = new ByteReader(data);
  const planes = blankPlanes(block);
  for (let y = 0; y < block.height; y++) {
    for (const plane of planes) {
      const rowSize = block.width * plane.BYTES_PER_ELEMENT;
      bytesOf(plane).set(rows.take(rowSize), y * rowSize);
    }
  }
  return planes;
}

/** A channel's name, such as "ViewLayer.Combined.R", as its layer and its last part. */
export function splitName({ name }: Channel): { layer: string; suffix: string } {
  const start = name.lastIndexOf(".") + 1;
  return { layer: name.slice(0, start), suffix: name.slice(start) };
}
