import { checkOneOf } from "../../runtime/support/one-of";
import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { Pattern, type ObjectSpace } from "../patterns/pattern";
import type { TransformOptions } from "../shapes/transformable";
import { MAPPINGS, mapPoint, type MappingName } from "./mappings";
import type { Uv } from "./uv";
import type { UvPattern } from "./uv-patterns";

/** A pattern that lays flat pictures on a shape. */
export abstract class MappedPattern extends Pattern {
  /** The place on the picture for a point in the pattern's own space. */
  abstract uvAt(patternPoint: Point): Uv;

  /** The place on the picture that `shape` shows at a point in the world. */
  uvAtShape(shape: ObjectSpace, worldPoint: Point): Uv {
    return this.uvAt(this.inverse.timesTuple(shape.worldToObject(worldPoint)));
  }
}

/** One picture, laid flat or wrapped round. */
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
   * The picture's colour at the place that `uvAt` gives.
   * @chapter 19
   */
  colorAt(point: Point): Color {
    return this.texture.colorAt(this.uvAt(point));
  }
}
