/** The inverse of the sRGB transfer function. Both values run from 0 to 1. */
export function fromSrgb(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}
