// What the property scenarios need to build their inputs and to state their laws.
import { Canvas } from "../../src/image/canvas";
import type { Color } from "../../src/image/color";
import { Matrix } from "../../src/math/matrix";
import { point, type Point } from "../../src/math/tuple";
import { BoundingBox } from "../../src/shapes/bounding-box";
import { Ray } from "../../src/shapes/ray";
import * as a from "../notation/kinds";
import { kind, listOf, takes, type Functions } from "../notation/signatures";

const N = a.NUMBER;

const OF_ONE = ["abs", "floor", "exp", "log", "sin", "cos", "tan", "asin", "acos", "atan"] as const;
const OF_TWO = ["min", "max", "pow", "atan2"] as const;

/** `cell` counts row after row, and round again. */
function withCellMoved(m: Matrix, cell: number, by: number): Matrix {
  const isMoved = (row: number, column: number): boolean =>
    row * m.size + column === cell % m.size ** 2;
  return Matrix.build(m.size, (row, column) => m.at(row, column) + (isMoved(row, column) ? by : 0));
}

const FUNCTION = kind<(m: Matrix) => unknown>("function", (value) => typeof value === "function");

/** For a size of matrix that the book's methods do not reach. */
function unlessRefused(run: (m: Matrix) => unknown, m: Matrix, otherwise: Matrix): unknown {
  try {
    return run(m);
  } catch (error) {
    if (error instanceof RangeError) return otherwise;
    throw error;
  }
}

/** The colours go round and round, row after row. */
function canvasOf(width: number, height: number, colors: Color[]): Canvas {
  const canvas = new Canvas(width, height);
  for (let at = 0; at < width * height; at++) {
    canvas.writePixel(at % width, Math.floor(at / width), colors[at % colors.length]);
  }
  return canvas;
}

function pixelsOf(canvas: Canvas): Color[][] {
  return Array.from({ length: canvas.height }, (_, y) =>
    Array.from({ length: canvas.width }, (_, x) => canvas.pixelAt(x, y)),
  );
}

function boxAround(p: Point, q: Point): BoundingBox {
  const corner = (pick: typeof Math.min): Point =>
    point(pick(p.x, q.x), pick(p.y, q.y), pick(p.z, q.z));
  return new BoundingBox(corner(Math.min), corner(Math.max));
}

export const LAW_FUNCTIONS: Functions = {
  ...Object.fromEntries(OF_ONE.map((name) => [name, takes([N], Math[name])])),
  ...Object.fromEntries(OF_TWO.map((name) => [name, takes([N, N], Math[name])])),

  matrix_of: takes([listOf(listOf(N))], (rows) => new Matrix(rows)),
  with_cell_moved: takes([a.MATRIX, N, N], withCellMoved),
  unless_refused: takes([FUNCTION, a.MATRIX, a.MATRIX], unlessRefused),
  canvas_of: takes([N, N, listOf(a.COLOR)], canvasOf),
  pixels_of: takes([a.CANVAS], pixelsOf),
  ray_through: takes([a.POINT, a.POINT], (from, to) => new Ray(from, to.minus(from).normalize())),
  /** A copy in order of t, since a shape may list its own intersections in any order. */
  sorted: takes([a.INTERSECTIONS], (xs) => xs.toSorted((x, y) => x.t - y.t)),
  /** Without those behind the origin, which a cube or a group that is wholly behind may leave out. */
  ahead: takes([a.INTERSECTIONS], (xs) => xs.filter(({ t }) => t > 0)),
  box_around: takes([a.POINT, a.POINT], boxAround),
};
