import { decimalsOf } from "../../runtime/support/decimals";
import { equal } from "./epsilon";
import { tuple, vector, type Tuple, type Vector } from "./tuple";

/** A square grid of numbers, never changed once made. Rows and columns count from 0. */
export class Matrix {
  /** The number of rows, and of columns. */
  readonly size: number;
  /** The numbers, row by row. */
  readonly cells: readonly number[];

  constructor(rows: readonly (readonly number[])[]) {
    const size = rows.length;
    if (size === 0 || rows.some((row) => row.length !== size)) {
      throw new RangeError("A matrix needs as many numbers in each row as it has rows");
    }
    this.size = size;
    this.cells = decimalsOf(rows); // The same numbers as rows.flat(), in a faster kind of array.
  }

  /** A matrix whose every cell is worked out by `cell`. */
  static build(size: number, cell: (row: number, column: number) => number): Matrix {
    return new Matrix(gridOf(size, cell));
  }

  /**
   * The identity matrix: multiplying by it changes nothing.
   * @chapter 3
   */
  static identity(size = 4): Matrix {
    return Matrix.build(size, (row, column) => (row === column ? 1 : 0));
  }

  /** The number in one cell. */
  at(row: number, column: number): number {
    return this.cells[row * this.size + column];
  }

  /** A copy of the numbers, in the form that the constructor takes. */
  rows(): number[][] {
    return gridOf(this.size, (row, column) => this.at(row, column));
  }

  /**
   * Whether the matrices have the same size and all their cells are `equal`.
   * @chapter 3
   */
  equals(other: Matrix): boolean {
    return this.size === other.size && this.cells.every((cell, i) => equal(cell, other.cells[i]));
  }

  /**
   * The product of this matrix, on the left, and one of the same size, on the right.
   * @chapter 3
   */
  times(other: Matrix): Matrix {
    return Matrix.build(this.size, (row, column) => {
      let sum = 0;
      for (let k = 0; k < this.size; k++) sum += this.at(row, k) * other.at(k, column);
      return sum;
    });
  }

  /**
   * The product of this 4x4 matrix and a tuple, which counts as a column of four numbers.
   * @chapter 3
   */
  timesTuple<W extends number>(column: Tuple<W>): Tuple<W> {
    const { cells } = this;
    return tuple(
      rowTimes(cells, 0, column),
      rowTimes(cells, 4, column),
      rowTimes(cells, 8, column),
      rowTimes(cells, 12, column),
    );
  }

  /**
   * The matrix whose rows are this one's columns.
   * @chapter 3
   */
  transpose(): Matrix {
    return Matrix.build(this.size, (row, column) => this.at(column, row));
  }

  /**
   * A copy of this matrix without one row and one column.
   * @chapter 3
   */
  submatrix(row: number, column: number): Matrix {
    return Matrix.build(this.size - 1, (r, c) => {
      const sourceRow = r < row ? r : r + 1;
      const sourceColumn = c < column ? c : c + 1;
      return this.at(sourceRow, sourceColumn);
    });
  }

  /**
   * The determinant of the submatrix at this cell.
   * @chapter 3
   */
  minor(row: number, column: number): number {
    return this.submatrix(row, column).determinant();
  }

  /**
   * The minor, with a sign that alternates like a chessboard, starting with plus at (0, 0).
   * @chapter 3
   */
  cofactor(row: number, column: number): number {
    const minor = this.minor(row, column);
    return (row + column) % 2 === 0 ? minor : -minor;
  }

  /**
   * The signed factor by which this matrix scales areas (2x2) or volumes (3x3, 4x4).
   * @chapter 3
   */
  determinant(): number {
    if (this.size === 1) return this.at(0, 0);
    if (this.size === 2) return this.at(0, 0) * this.at(1, 1) - this.at(0, 1) * this.at(1, 0);

    // A shortcut, as every inverse needs 24 of these: the volume that the three rows span.
    if (this.size === 3) {
      const row = (r: number): Vector => vector(this.at(r, 0), this.at(r, 1), this.at(r, 2));
      return row(0).dot(row(1).cross(row(2)));
    }

    // Laplace expansion along the first row.
    let sum = 0;
    for (let column = 0; column < this.size; column++) {
      sum += this.at(0, column) * this.cofactor(0, column);
    }
    return sum;
  }

  /**
   * Whether this matrix has an inverse.
   * @chapter 3
   */
  isInvertible(): boolean {
    // No EPSILON here: scaling by 0.01 has the determinant 0.000001, and can be undone.
    const determinant = this.determinant();
    return determinant !== 0 && Number.isFinite(determinant);
  }

  /**
   * The matrix that undoes this one. Throws an error if there is none.
   * @chapter 3
   */
  inverse(): Matrix {
    if (!this.isInvertible()) {
      throw new RangeError("This matrix has no inverse: it flattens space, or holds NaN");
    }

    const determinant = this.determinant();
    return Matrix.build(this.size, (row, column) => this.cofactor(column, row) / determinant);
  }
}

/** The row that starts at `cells[at]`, times a tuple. */
function rowTimes(cells: readonly number[], at: number, { x, y, z, w }: Tuple): number {
  return cells[at] * x + cells[at + 1] * y + cells[at + 2] * z + cells[at + 3] * w;
}

// Plain loops, because one inverse builds about thirty matrices.
function gridOf(size: number, cell: (row: number, column: number) => number): number[][] {
  const rows = new Array<number[]>(size);
  for (let row = 0; row < size; row++) {
    rows[row] = new Array<number>(size);
    for (let column = 0; column < size; column++) rows[row][column] = cell(row, column);
  }
  return rows;
}
