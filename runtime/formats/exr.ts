// OpenEXR in its plainest form: rows of 32-bit floats, with no compression. The packages that can
// write it need WebAssembly or a later Node.
import type { Canvas } from "../../src/image/canvas";

const MAGIC = 20_000_630;
const VERSION = 2;
const FLOAT = 2;

// The format requires the channels in alphabetical order.
const CHANNELS = [
  ["B", "blue"],
  ["G", "green"],
  ["R", "red"],
] as const;

/** The canvas's linear values as an OpenEXR file. The film is not applied. */
export function canvasToExr(canvas: Canvas): Uint8Array {
  const { width, height } = canvas;
  const header = headerFor(width, height);
  const rowSize = 4 * CHANNELS.length * width;
  const firstRow = header.length + 8 * height;
  const file = new Uint8Array(firstRow + height * (8 + rowSize));
  const view = new DataView(file.buffer);
  file.set(header);

  for (let y = 0; y < height; y++) {
    const start = firstRow + y * (8 + rowSize);
    view.setBigUint64(header.length + 8 * y, BigInt(start), true);
    file.set(integers(y, rowSize), start);
    for (let x = 0; x < width; x++) {
      const pixel = canvas.pixelAt(x, y);
      CHANNELS.forEach(([, channel], place) => {
        view.setFloat32(start + 8 + 4 * (place * width + x), pixel[channel], true);
      });
    }
  }
  return file;
}

function headerFor(width: number, height: number): number[] {
  const window = integers(0, 0, width - 1, height - 1);
  const channels = CHANNELS.flatMap(([name]) => [...word(name), ...integers(FLOAT, 0, 1, 1)]);
  return [
    ...integers(MAGIC, VERSION),
    ...attribute("channels", "chlist", [...channels, 0]),
    ...attribute("compression", "compression", [0]),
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
