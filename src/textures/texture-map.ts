import { checkOneOf } from "../../runtime/support/one-of";
import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { Pattern, type ObjectSpace } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { MAPPINGS, mapPoint, type MappingName } from "./mappings";
import type { Uv } from "./uv";
import type { UvPattern } from "./uv-patterns";

/** A pattern that maps two-dimensional textures onto a shape. */
export abstract class MappedPattern extends Pattern {
  /** The UV coordinates of a point in pattern space. */
  abstract uvAt(patternPoint: Point): Uv;

  /** The UV coordinates of a world point on `shape`. */
  uvAtShape(shape: ObjectSpace, worldPoint: Point): Uv {
    return this.uvAt(this.inverse.timesTuple(shape.worldToObject(worldPoint)));
  }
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
}
