import { color, type Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { MeshTexture } from "./mesh-texture";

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
 * A texture whose colours are encoded as sRGB. They are decoded only for a picture that is encoded
 * again: Whitted ray tracing shows its numbers as they are, and would come out too dark.
 */
export class SrgbTexture extends MeshTexture {
  override colorAt(patternPoint: Point): Color {
    if (!isLinearLight) return super.colorAt(patternPoint);
    const { red, green, blue } = this.texture.colorAt(this.uvAt(patternPoint));
    return color(fromSrgb(red), fromSrgb(green), fromSrgb(blue)).hadamard(this.tint);
  }
}

/** The inverse of `toSrgb`. */
function fromSrgb(encoded: number): number {
  return encoded <= 0.04045 ? encoded / 12.92 : ((encoded + 0.055) / 1.055) ** 2.4;
}
