// Given in chapter 19.
import { WHITE, type Color } from "../image/color";
import { point, type Point } from "../math/tuple";
import type { ObjectSpace } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { fraction } from "./mappings";
import { MappedPattern } from "./texture-map";
import { shapeUvAt } from "./triangle-uv";
import type { Uv } from "./uv";
import type { UvPattern } from "./uv-patterns";

export interface ModelMapOptions extends TransformOptions {
  /** The texture is multiplied by this colour. Default: white. */
  tint?: Color;
}

const DEFAULT_UV: Uv = { u: 0, v: 0 };

/**
 * A texture mapped onto a model by the `uvs` of its triangles. In pattern space x is u and y is v,
 * so its transform moves the texture in the UV plane.
 */
export class ModelMap extends MappedPattern {
  readonly tint: Color;

  constructor(
    readonly texture: UvPattern,
    options: ModelMapOptions = {},
  ) {
    super(options);
    this.tint = options.tint ?? WHITE;
  }

  uvAt({ x, y }: Point): Uv {
    return { u: fraction(x), v: fraction(y) };
  }

  override patternPointAt(shape: ObjectSpace, worldPoint: Point): Point {
    const { u, v } = shapeUvAt(shape, shape.worldToObject(worldPoint)) ?? DEFAULT_UV;
    return this.inverse.timesTuple(point(u, v, 0));
  }

  colorAt(patternPoint: Point): Color {
    return this.texture.colorAt(this.uvAt(patternPoint)).hadamard(this.tint);
  }

  protected override textureAt(): UvPattern {
    return this.texture;
  }

  protected override colorAtPoint(shape: ObjectSpace, worldPoint: Point): Color {
    const { u, v } = this.uvAtShape(shape, worldPoint);
    return this.colorAt(point(u, v, 0));
  }
}
