import type { Matrix } from "../math/matrix";
import type { Point } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { Field } from "./field";

const AXES = [0, 1, 2];

/** A field that is moved, turned or stretched. */
export class PlacedField extends Field {
  readonly inverse: Matrix;
  /** The transform makes no length less than this many times as long. */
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
   * The inner field's distance, from `p` as that field sees it, made into a safe one out here.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    return this.field.distanceAt(this.inverse.timesTuple(p)) * this.leastStretch;
  }

  boxWithin(margin: number): BoundingBox {
    return this.field.boxWithin(margin / this.leastStretch).transform(this.transform);
  }
}

/** A limit on how much longer `matrix` makes any vector. It is exact if the rows are at right angles. */
function mostStretch(matrix: Matrix): number {
  const sum = (term: (axis: number) => number): number => term(0) + term(1) + term(2);
  const dot = (a: number, b: number): number =>
    sum((axis) => matrix.at(a, axis) * matrix.at(b, axis));
  return Math.sqrt(Math.max(...AXES.map((row) => sum((other) => Math.abs(dot(row, other))))));
}
