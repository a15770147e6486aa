// Writes OpenEXR: rows of 32-bit floats, with the lossless ZIP compression. The packages that can
// write it need WebAssembly or a later Node, or are not synchronous.
import type { Canvas } from "../../src/image/canvas";
import { layersAt } from "../rendering/layers";
import { FLOAT } from "./openexr/block";
import { zip } from "./openexr/zip";

const MAGIC = 20_000_630;
const VERSION = 2;
const ZIP = 3;
const ROWS_IN_A_BLOCK = 16;

// The format requires the channels in alphabetical order, capitals first.
const CHANNELS = ["B", "G", "R"];
const LAYER_CHANNELS = ["albedo.B", "albedo.G", "albedo.R", "normal.X", "normal.Y", "normal.Z"];

/** The canvas's linear values, and any layers, as an OpenEXR file. The film is not applied. */
export function canvasToExr(canvas: Canvas): Uint8Array {
  const names = canvas.layers ? [...CHANNELS, ...LAYER_CHANNELS] : CHANNELS;
  const header = Uint8Array.from(headerFor(canvas.width, canvas.height, names));
  const offsets = new BigUint64Array(Math.ceil(canvas.height / ROWS_IN_A_BLOCK));
  const pieces: Uint8Array[] = [header, new Uint8Array(offsets.buffer)];

  let size = header.length + offsets.byteLength;
  for (let block = 0; block < offsets.length; block++) {
    const top = block * ROWS_IN_A_BLOCK;
    const rows = rowsOf(canvas, top, Math.min(ROWS_IN_A_BLOCK, canvas.height - top), names.length);

    // Readers know an uncompressed block by its size.
    const zipped = zip(rows);
    const data = zipped.length < rows.length ? zipped : rows;
    pieces.push(Uint8Array.from(integers(top, data.length)), data);
    offsets[block] = BigInt(size);
    size += 8 + data.length;
  }

  // A copy, because a small Buffer shares its ArrayBuffer with others.
  return new Uint8Array(Buffer.concat(pieces));
}

function rowsOf(canvas: Canvas, top: number, count: number, channels: number): Uint8Array {
  const { width, layers } = canvas;
  const samples = new Float32Array(channels * width * count);
  for (let row = 0; row < count; row++) {
    for (let x = 0, at = channels * width * row; x < width; x++, at++) {
      const { red, green, blue } = canvas.pixelAt(x, top + row);
      samples[at] = blue;
      samples[at + width] = green;
      samples[at + 2 * width] = red;
      if (!layers) continue;

      // Denoisers expect an albedo of at most 1, which that of an emitter is not.
      const { albedo, normal } = layersAt(layers, (top + row) * width + x);
      const reflected = [albedo.blue, albedo.green, albedo.red].map((each) => Math.min(each, 1));
      for (const [index, value] of [...reflected, normal.x, normal.y, normal.z].entries()) {
        samples[at + (CHANNELS.length + index) * width] = value;
      }
    }
  }
  return new Uint8Array(samples.buffer);
}

function headerFor(width: number, height: number, names: readonly string[]): number[] {
  const window = integers(0, 0, width - 1, height - 1);
  const channels = names.flatMap((name) => [...word(name), ...integers(FLOAT, 0, 1, 1)]);
  return [
    ...integers(MAGIC, VERSION),
    ...attribute("channels", "chlist", [...channels, 0]),
    ...attribute("compression", "compression", [ZIP]),
    ...attribute("dataWindow", "box2i", window),
    ...attribute("displayWindow", "box2i", window),
    ...attribute("lineOrder", "lineOrder", [0]),
    ...attribute("pixelAspectRatio", "float", floats(1)),
    ...attribute("screenWindowCenter", "v2f", floats(0, 0)),
    ...attribute("screenWindowWidth", "float", floats(1)),
    0,
  ];
}

function attribute(name: string, type: string, value: readonly number[]): number[] {
  return [...word(name), ...word(type), ...integers(value.length), ...value];
}

function word(text: string): number[] {
  return [...new TextEncoder().encode(text), 0];
}

/** 32-bit integers, little-endian. */
function integers(...numbers: number[]): number[] {
  return numbers.flatMap((number) => [0, 8, 16, 24].map((shift) => (number >>> shift) & 0xff));
}

function floats(...numbers: number[]): number[] {
  return integers(...new Uint32Array(Float32Array.from(numbers).buffer));
}
