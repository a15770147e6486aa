// Part files, and checkpoints: a checkpoint is a picture's only part, with a count of its samples.
// The manual has the format, under "The part file".
import { gunzipSync, gzipSync } from "node:zlib";
import { readBytes } from "../../runtime/formats/disk";
import { checkPart, pixelCountOf, tilesOf, type Part } from "../../runtime/parallel/parts";
import type { Panel } from "../../runtime/rendering/denoised";
import { packPixels, unpackPixels, valuesPerPixel } from "../../runtime/rendering/layers";
import { FormatError } from "../../runtime/support/format-error";
import { checkPictureSize, type Size } from "../../runtime/support/size";
import type { Canvas } from "../../src/image/canvas";
import { checkFilm, type Film } from "../../src/paths/film";
import { fingerprintOf } from "./fingerprint";
import type { Traits } from "./traits";

const [PLAIN_FORMAT, LAYERED_FORMAT] = [1, 2];
const LONGEST_HEADER = 16_384;
const MAX_MEGABYTES = 2000;

const KINDS = {
  part: {
    other: ["this is not a part of a picture", "Parts come from render --part."],
    damaged: "Copy it again, or draw it again.",
  },
  checkpoint: {
    other: ["this is not a checkpoint", "Move it away, or name another file with --checkpoint."],
    damaged: "Copy it again, or leave out --resume to start afresh.",
  },
} as const;
type Kind = keyof typeof KINDS;

export interface PartHeader extends Size {
  /** Of the picture, for its files in out/. */
  readonly name: string;
  readonly part: Part;
  readonly film?: Film;
  /** All that must be the same in every part, or in a run that resumes. */
  readonly traits: Traits;
  /** In a part with layers: what `merge` denoises. */
  readonly panels?: readonly Panel[];
  /** In a checkpoint: how many every pixel has. */
  readonly samples?: number;
}

export interface PixelFile {
  readonly header: PartHeader;
  readonly hasLayers: boolean;
  /** The canvas has the picture's size, and has layers if the file does. */
  pasteInto(canvas: Canvas): void;
}

export function encodePixelFile(
  kind: Kind,
  header: Omit<PartHeader, "width" | "height" | "film">,
  canvas: Canvas,
): Buffer {
  const { width, height, film, layers } = canvas;
  const values = new Float64Array(valuesPerPixel(!!layers) * pixelCountOf(header.part, canvas));
  tilesOf(header.part, canvas).reduce((at, tile) => packPixels(canvas, tile, values, at), 0);

  const text = JSON.stringify({ ...header, width, height, film });
  const format = layers ? LAYERED_FORMAT : PLAIN_FORMAT;
  const lines = `rtc-kit ${kind} ${format}\n${fingerprintOf([text])} ${text}\n`;
  // Gzip has a checksum for the pixels. A checkpoint is written often, and noise hardly packs.
  return Buffer.concat([Buffer.from(lines), gzipSync(values, { level: kind === "part" ? 1 : 0 })]);
}

/** Throws unless the file starts as one of this kind does. */
export function formatIn(kind: Kind, file: string, start: Uint8Array): number {
  const format = new RegExp(`^rtc-kit ${kind} (\\d+)`).exec(Buffer.from(start).toString())?.[1];
  const [reason, advice] = KINDS[kind].other;
  if (format === undefined) throw new FormatError(reason, advice, { file });
  return Number(format);
}

export function readPixelFile(kind: Kind, file: string): PixelFile {
  const damaged = (): FormatError =>
    new FormatError(`the ${kind} is damaged or cut short`, KINDS[kind].damaged, { file });

  const bytes = readBytes(file, MAX_MEGABYTES);
  const start = Buffer.from(bytes.subarray(0, LONGEST_HEADER));
  const format = formatIn(kind, file, start);
  if (format !== PLAIN_FORMAT && format !== LAYERED_FORMAT) {
    throw new FormatError(`the ${kind} has format ${format}`, "It needs a newer kit.", { file });
  }

  const [lines, checksum, text] = /^.*\n(\w+) ([^\n]*)\n/.exec(start.toString()) ?? [];
  const header = lines && checksum === fingerprintOf([text]) ? headerOf(text) : undefined;
  if (!lines || !header) throw damaged();
  const hasLayers = format === LAYERED_FORMAT;
  return {
    header,
    hasLayers,
    pasteInto(canvas): void {
      const count = valuesPerPixel(hasLayers) * pixelCountOf(header.part, header);
      const values = doublesIn(bytes.subarray(Buffer.byteLength(lines)), count);
      if (!values) throw damaged();
      tilesOf(header.part, header).reduce((at, tile) => unpackPixels(canvas, tile, values, at), 0);
    },
  };
}

function doublesIn(packed: Uint8Array, count: number): Float64Array | undefined {
  const values = new Float64Array(count);
  try {
    const bytes = gunzipSync(packed, { maxOutputLength: values.byteLength + 1 });
    if (bytes.length !== values.byteLength) return undefined;
    new Uint8Array(values.buffer).set(bytes);
    return values;
  } catch {
    // Every way to fail means the same to the user.
    return undefined;
  }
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
