export interface Size {
  readonly width: number;
  readonly height: number;
}

export const MAX_SIDE = 16_384;

/** Room for 8K. Much more would make a plain PPM longer than JavaScript's longest string. */
export const MAX_PIXELS = 40_000_000;

/** Throws unless a picture can have this size. Call it before allocating one. */
export function checkPictureSize(width: number, height: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new RangeError(
      `A picture cannot be ${width} × ${height}: sides are whole numbers from 1 up`,
    );
  }
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
    const limit = `${MAX_SIDE} pixels a side and ${MAX_PIXELS / 1e6} million in all`;
    throw new RangeError(`A picture cannot be ${width} × ${height}: the limit is ${limit}`);
  }
}

/** The size that was asked for. A missing side follows from the other, in the usual proportions. */
export function fitSize(usual: Size, { width, height }: Partial<Size>): Size {
  const scale = width ? width / usual.width : height ? height / usual.height : 1;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: width ?? scaled(usual.width), height: height ?? scaled(usual.height) };
}
