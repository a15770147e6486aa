import { Mipmap } from "../../runtime/support/mipmap";
import { checkOneOf } from "../../runtime/support/one-of";
import { COLOR_SPACES, srgbCanvases, type ColorSpace } from "../../runtime/support/srgb";
import { lookup, MAGNIFIED } from "../../runtime/support/texture-lookup";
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
  /** For chapter 23 on. Default: "srgb" for an image from an 8- or 16-bit file, or else "linear". */
  colorSpace?: ColorSpace;
}

/** An image texture. Its pixels are called texels. */
export class UvImage extends UvPattern {
  readonly tiled: boolean;
  readonly colorSpace: ColorSpace;
  private readonly mipmap: Mipmap;
  private readonly magnification: (typeof FILTERS)[number];

  constructor(image: Bitmap | Canvas, options: UvImageOptions = {}) {
    super();
    const { filter = "nearest", tiled = false, colorSpace = colorSpaceOf(image) } = options;
    checkOneOf(FILTERS, filter);
    checkOneOf(COLOR_SPACES, colorSpace);
    this.tiled = tiled;
    this.colorSpace = colorSpace;
    this.mipmap = Mipmap.of(image instanceof Bitmap ? image : Bitmap.of(image));
    this.magnification = filter;
  }

  /**
   * The texels to look up. For a far surface the kit puts a smaller copy here, a level of the
   * mipmap, and for a path tracer it decodes sRGB.
   */
  get bitmap(): Bitmap {
    const isDecoded = lookup.isLinear && this.colorSpace === "srgb";
    return this.mipmap.level(Math.max(lookup.level, 0), isDecoded);
  }

  /** Texels that are smaller than a pixel are always interpolated. */
  get filter(): (typeof FILTERS)[number] {
    return lookup.level === MAGNIFIED ? this.magnification : "bilinear";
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
    if (this.tiled) return fraction * texels - 0.5;
    // Half a texel of a smaller level would be a visible shift.
    if (lookup.level > 0) return clamp(fraction * texels - 0.5, 0, texels - 1);
    return clamp(fraction, 0, 1) * (texels - 1);
  }
}

function colorSpaceOf(image: Bitmap | Canvas): ColorSpace {
  if (image instanceof Bitmap) return image.channels instanceof Float32Array ? "linear" : "srgb";
  return srgbCanvases.has(image) ? "srgb" : "linear";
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
