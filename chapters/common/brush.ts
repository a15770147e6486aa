import type { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";

/** Calls `paint` for each pixel within `radius` of a spot, and stores the colour that it gives. */
export function paintAround(
  canvas: Canvas,
  spot: { x: number; y: number },
  radius: number,
  paint: (old: Color, distance: number) => Color,
): void {
  const [left, top] = [spot.x, spot.y].map((middle) => Math.max(0, Math.floor(middle - radius)));
  for (let y = top; y < Math.min(canvas.height, spot.y + radius); y++) {
    for (let x = left; x < Math.min(canvas.width, spot.x + radius); x++) {
      const distance = Math.sqrt((x + 0.5 - spot.x) ** 2 + (y + 0.5 - spot.y) ** 2);
      if (distance <= radius) canvas.writePixel(x, y, paint(canvas.pixelAt(x, y), distance));
    }
  }
}

/** Fills each row with one colour, by how far down it is: 0 at the top and 1 at the bottom. */
export function fillRows(canvas: Canvas, colorAt: (down: number) => Color): void {
  for (let y = 0; y < canvas.height; y++) {
    const row = colorAt(y / canvas.height);
    for (let x = 0; x < canvas.width; x++) canvas.writePixel(x, y, row);
  }
}
