import { checkOneOf } from "../../runtime/support/one-of";
import type { Canvas } from "../image/canvas";
import type { Color } from "../image/color";
import { Bitmap } from "./bitmap";
import { mix } from "./color-math";
import { clamp } from "./lerp";
import type { Uv } from "./uv";
import { UvPattern } from "./uv-patterns";

export const FILTERS = ["nearest", "bilinear"] as const;

export interface UvImageOptions {
  /** How to look up a colour between the centres of the texels. Default: "nearest". */
  filter?: (typeof FILTERS)[number];
  /** Whether each edge joins the opposite one. Default: false. */
  tiled?: boolean;
}

/** An image texture. Its texels are called texels. */
export class UvImage extends UvPattern {
  readonly bitmap: Bitmap;
  readonly filter: (typeof FILTERS)[number];
  readonly tiled: boolean;

  constructor(image: Bitmap | Canvas, { filter = "nearest", tiled = false }: UvImageOptions = {}) {
    super();
    checkOneOf(FILTERS, filter);
    this.bitmap = image instanceof Bitmap ? image : Bitmap.of(image);
    this.filter = filter;
    this.tiled = tiled;
  }

  /**
   * The nearest texel, or the `bilinear` interpolation if that is the filter. `placeAmong` turns a
   * fraction of the width or height into a texel coordinate. Mind that v runs up and y runs down.
   * @chapter 19
   */
  colorAt({ u, v }: Uv): Color {
    const { bitmap } = this;
    const x = this.placeAmong(bitmap.width, u);
    const y = this.placeAmong(bitmap.height, 1 - v);
    if (this.filter === "bilinear") return bilinear(bitmap, x, y);
    return bitmap.pixelAt(Math.round(x), Math.round(y));
  }

  /**
   * A texel coordinate. 0 and 1 go to the outermost texels' centres, or if tiled to their edges.
   */
  protected placeAmong(texels: number, fraction: number): number {
    return this.tiled ? fraction * texels - 0.5 : clamp(fraction, 0, 1) * (texels - 1);
  }
}

/**
 * Bilinear interpolation of the four texels around (x, y). Whole numbers are the centres of texels,
 * and either coordinate may be below 0.
 * @chapter 19
 */
export function bilinear(bitmap: Bitmap, x: number, y: number): Color {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const upper = mix(bitmap.pixelAt(left, top), bitmap.pixelAt(left + 1, top), x - left);
  const lower = mix(bitmap.pixelAt(left, top + 1), bitmap.pixelAt(left + 1, top + 1), x - left);
  return mix(upper, lower, y - top);
}
