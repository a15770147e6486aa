// Given in chapter 5.
import { Matrix } from "../math/matrix";

export interface TransformOptions {
  /** Default: the identity. */
  transform?: Matrix;
}

// Its own inverse and its own transpose, so all the triangles of a model can share it.
const UNMOVED = new Matrix([
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

/** A shape, pattern or camera. Its transform is inverted when it is set, not once for each ray. */
export abstract class Transformable {
  private matrix = UNMOVED;
  private inverted = UNMOVED;
  private invertedAndTransposed = UNMOVED;

  constructor({ transform }: TransformOptions = {}) {
    if (transform) this.transform = transform;
  }

  get transform(): Matrix {
    return this.matrix;
  }

  set transform(matrix: Matrix) {
    if (matrix.size !== 4) throw new RangeError("A transform must be a 4x4 matrix");
    this.inverted = matrix.inverse();
    this.invertedAndTransposed = this.inverted.transpose();
    this.matrix = matrix;
    this.changed?.();
  }

  /** `transform.inverse()`, ready made. */
  get inverse(): Matrix {
    return this.inverted;
  }

  /** `transform.inverse().transpose()`, ready made. */
  get inverseTranspose(): Matrix {
    return this.invertedAndTransposed;
  }

  /** False if it has never been given a transform. */
  get isMoved(): boolean {
    return this.matrix !== UNMOVED;
  }

  /** Lets a subclass drop whatever it worked out from the old transform. */
  protected changed?(): void;
}
