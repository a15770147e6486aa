import { PNG } from "pngjs";
import { Canvas } from "../image/canvas";
import { Color, toByte } from "../image/color";
import { checkClaimedSize } from "./claimed-size";
import { FormatError } from "./format-error";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const RGB = 2;
const PAETH_FILTER = 4;

/** The canvas as a PNG file, with the very bytes that its PPM file has. */
export function canvasToPng(canvas: Canvas): Uint8Array {
  const png = new PNG({ width: canvas.width, height: canvas.height });
  let at = 0;
  for (let y = 0; y < canvas.height; y++) {
    for (let x = 0; x < canvas.width; x++) {
      const { red, green, blue } = canvas.pixelAt(x, y);
      png.data[at++] = toByte(red);
      png.data[at++] = toByte(green);
      png.data[at++] = toByte(blue);
    }
  }
  return PNG.sync.write(png, {
    colorType: RGB,
    inputColorType: RGB,
    inputHasAlpha: false,
    filterType: PAETH_FILTER,
    deflateLevel: 6,
    deflateStrategy: 0,
  });
}

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** The picture in a PNG file. Transparency is left out. */
export function canvasFromPng(bytes: Uint8Array): Canvas {
  const { width, height, data } = decode(Buffer.from(bytes));
  const canvas = new Canvas(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      canvas.writePixel(x, y, new Color(data[at] / 255, data[at + 1] / 255, data[at + 2] / 255));
    }
  }
  return canvas;
}

function decode(file: Buffer): PNG {
  if (!isPng(file) || file.length < 24) throw new FormatError("this is not a whole PNG file");
  checkClaimedSize(file.readUInt32BE(16), file.readUInt32BE(20));
  try {
    return PNG.sync.read(file);
  } catch {
    throw new FormatError("this PNG file is damaged or cut short");
  }
}
