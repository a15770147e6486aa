import type { Color } from "../../src/image/color";
import { point, type Point } from "../../src/math/tuple";
import type { Bitmap } from "../../src/textures/bitmap";
import { clamp, lerp } from "../../src/textures/lerp";
import { fraction } from "../../src/textures/mappings";
import { ModelMap, type ModelMapOptions } from "../../src/textures/model-map";
import type { Uv } from "../../src/textures/uv";
import { UvImage, type UvImageOptions } from "../../src/textures/uv-image";

/** What UV coordinates outside the range from 0 to 1 show. */
export type Wrap = "repeat" | "clamp" | "mirror";

/** "grey" is the mean of red, green and blue. */
export type Channel = "red" | "green" | "blue" | "alpha" | "grey";

export interface MeshTextureOptions extends ModelMapOptions {
  /** For u and for v. Default: both repeat. */
  wrap?: readonly [Wrap, Wrap];
  /** Default: "bilinear". */
  filter?: UvImageOptions["filter"];
  /** The channel that `valueAt` reads. Default: "grey". */
  channel?: Channel;
  /** What `valueAt` gives for black and for white. Default: 0 and 1. */
  range?: readonly [number, number];
}

const OFFSETS = { red: 0, green: 1, blue: 2 };

/** An image that a model file maps onto its triangles, as colours or as one number for each texel. */
export class MeshTexture extends ModelMap {
  declare readonly texture: UvImage;
  private readonly wrap: readonly [Wrap, Wrap];
  readonly range: readonly [number, number];
  readonly channel: Channel;

  constructor(bitmap: Bitmap, options: MeshTextureOptions = {}) {
    super(new UvImage(bitmap, { filter: options.filter ?? "bilinear", tiled: true }), options);
    this.wrap = options.wrap ?? ["repeat", "repeat"];
    this.channel = options.channel ?? "grey";
    this.range = options.range ?? [0, 1];
  }

  override uvAt({ x, y }: Point): Uv {
    const { width, height } = this.texture.bitmap;
    return { u: wrapped(x, this.wrap[0], width), v: wrapped(y, this.wrap[1], height) };
  }

  /** The point in pattern space for a triangle's UV coordinates. */
  toPatternSpace({ u, v }: Uv): Point {
    return this.isMoved ? this.inverse.timesTuple(point(u, v, 0)) : point(u, v, 0);
  }

  /** The colour at a triangle's UV coordinates. */
  colorAtUv(uv: Uv): Color {
    return this.colorAt(this.toPatternSpace(uv));
  }

  /** The channel's value at a triangle's UV coordinates. */
  valueAt(uv: Uv): number {
    return lerp(this.range[0], this.range[1], this.filtered(this.uvAt(this.toPatternSpace(uv))));
  }

  /** Whether the channel is 0 or 1 in every texel. */
  get isBinary(): boolean {
    const { width, height } = this.texture.bitmap;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (this.texel(x, y) % 1 !== 0) return false;
    }
    return true;
  }

  private filtered({ u, v }: Uv): number {
    const { bitmap, filter } = this.texture;
    const x = u * bitmap.width - 0.5;
    const y = (1 - v) * bitmap.height - 0.5;
    if (filter === "nearest") return this.texel(Math.round(x), Math.round(y));

    const left = Math.floor(x);
    const top = Math.floor(y);
    const upper = lerp(this.texel(left, top), this.texel(left + 1, top), x - left);
    const lower = lerp(this.texel(left, top + 1), this.texel(left + 1, top + 1), x - left);
    return lerp(upper, lower, y - top);
  }

  /** x and y may be one beyond the edges. */
  private texel(x: number, y: number): number {
    const { width, height, channels, alpha, maximum } = this.texture.bitmap;
    const at = ((y + height) % height) * width + ((x + width) % width);
    if (this.channel === "alpha") return alpha ? alpha[at] / maximum : 1;
    if (this.channel !== "grey") return channels[3 * at + OFFSETS[this.channel]] / maximum;
    return (channels[3 * at] + channels[3 * at + 1] + channels[3 * at + 2]) / (3 * maximum);
  }
}

function wrapped(coordinate: number, wrap: Wrap, texels: number): number {
  if (wrap === "repeat") return fraction(coordinate);
  const folded = wrap === "mirror" ? 1 - Math.abs(2 * fraction(coordinate / 2) - 1) : coordinate;
  // Beyond the centre of the last texel, filtering would mix in the opposite edge.
  return clamp(folded, 0.5 / texels, 1 - 0.5 / texels);
}
