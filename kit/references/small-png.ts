import { PNG } from "pngjs";

const [GREY, RGB] = [0, 2] as const;
const FILTERS = [0, 1, 2, 3, 4, -1];
const [DEFAULT_STRATEGY, FILTERED_STRATEGY] = [0, 1];

/** The same pixels in as few bytes as pngjs can manage: `render` writes for speed. */
export function smallPng(file: Uint8Array): Buffer {
  const png = PNG.sync.read(Buffer.from(file));
  const isGrey = png.data.every((byte, i) => i % 4 === 3 || byte === png.data[i - (i % 4)]);
  const colorType = isGrey ? GREY : RGB;
  const tries = FILTERS.flatMap((filterType) =>
    [DEFAULT_STRATEGY, FILTERED_STRATEGY].map((deflateStrategy) =>
      PNG.sync.write(png, { colorType, filterType, deflateLevel: 9, deflateStrategy }),
    ),
  );
  return tries.reduce((best, each) => (each.length < best.length ? each : best));
}

export function hasSamePixels(a: Uint8Array, b: Uint8Array): boolean {
  const [first, second] = [a, b].map((file) => PNG.sync.read(Buffer.from(file)));
  return first.width === second.width && first.data.equals(second.data);
}
