import { color, type Color } from "../../src/image/color";

let isLinearLight = false;

/** Runs `trace` for an integrator, whose `isLinear` says whether its picture is encoded as sRGB. */
export function tracingFor<T>({ isLinear }: { isLinear: boolean }, trace: () => T): T {
  const before = isLinearLight;
  isLinearLight = isLinear;
  try {
    return trace();
  } finally {
    isLinearLight = before;
  }
}

/**
 * A texel that is encoded as sRGB, as the integrator needs it. It is decoded only for a picture that
 * is encoded again: Whitted ray tracing shows its numbers as they are, and would come out too dark.
 */
export function decodedForTracing(texel: Color): Color {
  if (!isLinearLight) return texel;
  return color(fromSrgb(texel.red), fromSrgb(texel.green), fromSrgb(texel.blue));
}

/** The inverse of `toSrgb`. */
export function fromSrgb(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}
