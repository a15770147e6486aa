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
  /** What lies between the middles of the pixels. Default: "nearest". */
  filter?: (typeof FILTERS)[number];
  /** Whether each edge joins the opposite one. Default: false. */
  tiled?: boolean;
}

/** A picture made of pixels. */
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
   * The nearest pixel, or the `bilinear` mix if that is the filter. `placeAmong` turns a share of
   * the width or height into pixels. Mind that v runs up and y runs down.
   * @chapter 19
   */
  colorAt({ u, v }: Uv): Color {
    const { bitmap } = this;
    const x = this.placeAmong(bitmap.width, u);
    const y = this.placeAmong(bitmap.height, 1 - v);
    if (this.filter === "bilinear") return bilinear(bitmap, x, y);
    return bitmap.pixelAt(Math.round(x), Math.round(y));
  }

  /** 0 and 1 are the middles of the outermost pixels. In a tiled picture they are its very edges. */
  protected placeAmong(pixels: number, share: number): number {
    return this.tiled ? share * pixels - 0.5 : clamp(share, 0, 1) * (pixels - 1);
  }
}

/**
 * The four pixels around (x, y), each counting for more the nearer it is. Whole numbers are the
 * middles of pixels, and either may be below 0.
 * @chapter 19
 */
export function bilinear(bitmap: Bitmap, x: number, y: number): Color {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const upper = mix(bitmap.pixelAt(left, top), bitmap.pixelAt(left + 1, top), x - left);
  const lower = mix(bitmap.pixelAt(left, top + 1), bitmap.pixelAt(left + 1, top + 1), x - left);
  return mix(upper, lower, y - top);
}
