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
