import { color, type Color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import type { Point } from "../../src/math/tuple";
import type { Bitmap } from "../../src/textures/bitmap";
import { clamp } from "../../src/textures/lerp";
import { TextureMap } from "../../src/textures/texture-map";
import type { Uv } from "../../src/textures/uv";
import { UvImage } from "../../src/textures/uv-image";
import type { ColorSpace } from "../support/srgb";

/** An equirectangular environment map, with its middle towards +z. */
export class Panorama extends TextureMap {
  /** Half the height of a texel, in v. */
  private readonly margin: number;

  constructor(bitmap: Bitmap, colorSpace?: ColorSpace) {
    // The spherical mapping is for a globe that is seen from outside, so it has to be mirrored.
    const image = new UvImage(bitmap, { filter: "bilinear", tiled: true, colorSpace });
    super(image, "spherical", { transform: scaling(-1, 1, 1) });
    this.margin = 0.5 / bitmap.height;
  }

  /** The left edge joins the right one, but the top must not join the bottom. */
  override uvAt(point: Point): Uv {
    const { u, v } = super.uvAt(point);
    return { u, v: clamp(v, this.margin, 1 - this.margin) };
  }

  override colorAt(point: Point): Color {
    const texel = super.colorAt(point);
    // Lossy compression leaves values below 0 around the sun.
    return color(Math.max(texel.red, 0), Math.max(texel.green, 0), Math.max(texel.blue, 0));
  }
}
