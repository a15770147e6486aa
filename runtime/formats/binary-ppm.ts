import type { Canvas } from "../../src/image/canvas";
import { toByte } from "../../src/image/color";

/** The canvas as a binary PPM file (P6): the plain format's numbers, one byte each. */
export function canvasToBinaryPpm(canvas: Canvas): Uint8Array {
  const header = new TextEncoder().encode(`P6\n${canvas.width} ${canvas.height}\n255\n`);
  const file = new Uint8Array(header.length + canvas.width * canvas.height * 3);
  file.set(header);
  writeBytes(canvas, file.subarray(header.length));
  return file;
}

/** Puts each pixel's red, green and blue bytes into `bytes`, row by row. */
export function writeBytes(canvas: Canvas, bytes: Uint8Array): void {
  let at = 0;
  for (let y = 0; y < canvas.height; y++) {
    for (let x = 0; x < canvas.width; x++) {
      const { red, green, blue } = canvas.pixelAt(x, y);
      bytes[at++] = toByte(red);
      bytes[at++] = toByte(green);
      bytes[at++] = toByte(blue);
    }
  }
}
