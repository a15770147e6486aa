// Project 3, one way to do it: a tree, which is one line and two matrices.
import { Canvas, color, Matrix, point, type Color } from "../../../src";

const LEVELS = 11;
const [BARK, LEAF] = [color(0.85, 0.5, 0.25), color(0.45, 0.95, 0.5)];

const canvas = new Canvas(400, 300);

// Each turns and shrinks a whole tree, and stands it on top of the trunk, at (0, 1).
const left = new Matrix([
  [0.66, -0.33, 0, 0],
  [0.33, 0.66, 0, 1],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);
const right = new Matrix([
  [0.55, 0.42, 0, 0],
  [-0.42, 0.55, 0, 1],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

/** Draws a thin upright bar, from (0, 0) to (0, 1), moved by a matrix. */
function trunk(matrix: Matrix, ink: Color): void {
  // The determinant scales areas, so its square root is about how many pixels long the bar is.
  const step = 0.5 / Math.sqrt(Math.abs(matrix.determinant()));
  for (let up = 0; up <= 1; up += step) {
    for (let across = -0.05; across <= 0.05; across += step) {
      const { x, y } = matrix.timesTuple(point(across, up, 0));
      canvas.writePixel(Math.floor(x), Math.floor(y), ink);
    }
  }
}

function tree(matrix: Matrix, level: number): void {
  trunk(matrix, BARK.plus(LEAF.minus(BARK).times(level / LEVELS)));
  if (level === LEVELS) return;
  tree(matrix.times(left), level + 1);
  tree(matrix.times(right), level + 1);
}

// A unit is 86 pixels, y is turned over, and (0, 0) is at the bottom of the canvas.
const toCanvas = new Matrix([
  [86, 0, 0, 206],
  [0, -86, 0, 299],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);
tree(toCanvas, 0);

export default canvas;
