import { minifiedColor } from "../../runtime/support/minify";
import { checkOneOf } from "../../runtime/support/one-of";
import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { Pattern, type ObjectSpace } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { MAPPINGS, mapPoint, type MappingName } from "./mappings";
import type { Uv } from "./uv";
import { UvImage } from "./uv-image";
import type { UvPattern } from "./uv-patterns";

/** A pattern that maps two-dimensional textures onto a shape. */
export abstract class MappedPattern extends Pattern {
  /** The UV coordinates of a point in pattern space. */
  abstract uvAt(patternPoint: Point): Uv;

  /** Where a world point on `shape` is in pattern space. */
  patternPointAt(shape: ObjectSpace, worldPoint: Point): Point {
    return this.inverse.timesTuple(shape.worldToObject(worldPoint));
  }

  /** The UV coordinates of a world point on `shape`. */
  uvAtShape(shape: ObjectSpace, worldPoint: Point): Uv {
    return this.uvAt(this.patternPointAt(shape, worldPoint));
  }

  /** Where a pixel covers many texels of an image, the kit averages several calls of `colorAt`. */
  override colorAtShape(shape: ObjectSpace, worldPoint: Point): Color {
    const texture = this.textureAt?.(shape, worldPoint);
    const mean =
      texture instanceof UvImage && minifiedColor(this, texture.bitmap, shape, worldPoint);
    return mean || this.colorAtPoint(shape, worldPoint);
  }

  /** The colour of the one point, with no averaging. */
  protected colorAtPoint(shape: ObjectSpace, worldPoint: Point): Color {
    return super.colorAtShape(shape, worldPoint);
  }

  /** The texture that shows at a world point, if it may be an image. */
  protected textureAt?(shape: ObjectSpace, worldPoint: Point): UvPattern | undefined;
}

/** One texture, with a planar, cylindrical or spherical mapping. */
export class TextureMap extends MappedPattern {
  constructor(
    readonly texture: UvPattern,
    readonly mapping: MappingName,
    options: TransformOptions = {},
  ) {
    super(options);
    checkOneOf(MAPPINGS, mapping);
  }

  uvAt(point: Point): Uv {
    return mapPoint(this.mapping, point);
  }

  /**
   * The texture's colour at the point's `uvAt`.
   * @chapter 19
   */
  colorAt(point: Point): Color {
    return this.texture.colorAt(this.uvAt(point));
  }

  protected override textureAt(): UvPattern {
    return this.texture;
  }
}
