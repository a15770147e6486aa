import type { Canvas } from "./canvas";
import { toByte } from "./color";

/**
 * The canvas as a plain PPM file: the lines "P3", "width height" and "255", and then three bytes
 * for each pixel, with spaces between. Each row of pixels starts a new line, a line holds as many
 * numbers as fit in 70 characters, and every line ends with a newline.
 * @chapter 2
 */
export function canvasToPpm(canvas: Canvas): string {
  let ppm = `P3\n${canvas.width} ${canvas.height}\n255\n`;
  for (let y = 0; y < canvas.height; y++) {
    const bytes: number[] = [];
    for (let x = 0; x < canvas.width; x++) {
      const { red, green, blue } = canvas.pixelAt(x, y);
      bytes.push(toByte(red), toByte(green), toByte(blue));
    }
    ppm += wrapped(bytes.join(" "), 70);
  }
  return ppm;
}

/** Breaks `text` at spaces into lines of at most `width` characters, each ending in a newline. */
function wrapped(text: string, width: number): string {
  const lines: string[] = [];
  let start = 0;
  while (text.length - start > width) {
    const lastSpace = text.lastIndexOf(" ", start + width);
    lines.push(text.slice(start, lastSpace));
    start = lastSpace + 1;
  }
  return [...lines, text.slice(start), ""].join("\n");
}
