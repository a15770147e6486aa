import type { Matrix } from "../math/matrix";
import type { Point } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Field } from "./field";

const AXES = [0, 1, 2];

/** A transformed field. */
export class PlacedField extends Field {
  readonly inverse: Matrix;
  /** A lower bound on the factor by which the transform scales any length. */
  readonly leastStretch: number;

  constructor(
    readonly field: Field,
    readonly transform: Matrix,
  ) {
    super();
    this.inverse = transform.inverse();
    this.leastStretch =
      1 / Math.min(mostStretch(this.inverse), mostStretch(this.inverse.transpose()));
  }

  /**
   * The inner field's distance at `p` in that field's own space, scaled so that it never exceeds
   * the true distance in this space.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    return this.field.distanceAt(this.inverse.timesTuple(p)) * this.leastStretch;
  }

  boxWithin(margin: number): BoundingBox {
    return this.field.boxWithin(margin / this.leastStretch).transform(this.transform);
  }
}

/**
 * An upper bound on the factor by which `matrix` scales any length (its spectral norm), by
 * Gershgorin's circle theorem. It is exact if the rows are at right angles.
 */
function mostStretch(matrix: Matrix): number {
  const sum = (term: (axis: number) => number): number => term(0) + term(1) + term(2);
  const dot = (a: number, b: number): number =>
    sum((axis) => matrix.at(a, axis) * matrix.at(b, axis));
  return Math.sqrt(Math.max(...AXES.map((row) => sum((other) => Math.abs(dot(row, other))))));
}
