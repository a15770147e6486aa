// Given in chapter 5.
import { Matrix } from "../math/matrix";

export interface TransformOptions {
  /** Default: the identity. */
  transform?: Matrix;
}

// The identity is its own inverse and transpose, so one matrix serves as the default for all three.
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
  private hasTransform = false;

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
    this.hasTransform = matrix !== UNMOVED;
    this.changed?.();
  }

  /** `transform.inverse()`, cached. */
  get inverse(): Matrix {
    return this.inverted;
  }

  /** `transform.inverse().transpose()`, cached. */
  get inverseTranspose(): Matrix {
    return this.invertedAndTransposed;
  }

  /** False if it has never been given a transform. */
  get isMoved(): boolean {
    return this.hasTransform;
  }

  /** Called after the transform is set, so that a subclass can clear what it has cached. */
  protected changed?(): void;
}
