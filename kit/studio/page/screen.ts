import type { Tiles } from "../../pictures/tiles";

/** Puts the tiles where they belong. A canvas of another size starts afresh. */
export function paste(
  canvas: HTMLCanvasElement | null,
  { width, height, edges, bytes }: Tiles,
): void {
  if (!canvas) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });

  const context = canvas.getContext("2d");
  let at = 0;
  for (const { left, top, right, bottom } of edges) {
    const tile = new ImageData(right - left, bottom - top);
    tile.data.set(bytes.subarray(at, (at += tile.data.length)));
    context?.putImageData(tile, left, top);
  }
}

const small = document.createElement("canvas");

/** Fills the canvas with a smaller picture. */
export function stretch(canvas: HTMLCanvasElement | null, frame: Tiles): void {
  paste(small, frame);
  canvas?.getContext("2d")?.drawImage(small, 0, 0, canvas.width, canvas.height);
}

export function wipe(canvas: HTMLCanvasElement | null): void {
  canvas?.getContext("2d")?.clearRect(0, 0, canvas.width, canvas.height);
}

export type Drawable = HTMLCanvasElement | HTMLImageElement;

const copy = document.createElement("canvas");

/** Red, green, blue and alpha of a rectangle of a picture. All are 0 where it has nothing yet. */
export function bytesOf(
  picture: Drawable,
  { x, y, width, height }: Record<"x" | "y" | "width" | "height", number>,
): Uint8ClampedArray {
  const context = Object.assign(copy, { width, height }).getContext("2d", {
    willReadFrequently: true,
  });
  // A broken image cannot be drawn.
  if (!("naturalWidth" in picture) || picture.naturalWidth > 0) context?.drawImage(picture, -x, -y);
  return context?.getImageData(0, 0, width, height).data ?? new Uint8ClampedArray();
}
