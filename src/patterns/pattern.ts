import type { Color } from "../image/color";
import type { Point } from "../math/tuple";
import { Transformable, type TransformOptions } from "../shapes/transformable";

/** What a pattern needs to know of the shape that it is on. */
export interface ObjectSpace {
  worldToObject(worldPoint: Point): Point;
}

/** A colour for every point in space. A shape shows the slice that its surface cuts through. */
export abstract class Pattern extends Transformable {
  /** The colour at a point in pattern space. */
  abstract colorAt(patternPoint: Point): Color;

  /**
   * The colour that this pattern gives `shape` at a point in the world. The pattern moves with
   * the shape, and its own transform moves it on the shape.
   * @chapter 10
   */
  colorAtShape(shape: ObjectSpace, worldPoint: Point): Color {
    const objectPoint = shape.worldToObject(worldPoint);
    const patternPoint = this.inverse.timesTuple(objectPoint);
    return this.colorAt(patternPoint);
  }
}

/** What a pattern is filled with: a plain colour, or another pattern. */
export type Paint = Color | Pattern;

/** A pattern made of two paints. */
export abstract class TwoPaintPattern extends Pattern {
  constructor(
    readonly a: Paint,
    readonly b: Paint,
    options: TransformOptions = {},
  ) {
    super(options);
  }
}

/**
 * The colour of `paint` at a point in the space of the pattern that holds it. A nested pattern
 * has a transform of its own.
 * @chapter 10
 */
export function paintAt(paint: Paint, outerPoint: Point): Color {
  if (paint instanceof Pattern) return paint.colorAt(paint.inverse.timesTuple(outerPoint));
  return paint;
}
