import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { decodedForTracing } from "../support/srgb";
import { MeshTexture } from "./mesh-texture";

/** A texture whose colours are encoded as sRGB. */
export class SrgbTexture extends MeshTexture {
  override colorAt(patternPoint: Point): Color {
    return decodedForTracing(this.texture.colorAt(this.uvAt(patternPoint))).hadamard(this.tint);
  }
}
