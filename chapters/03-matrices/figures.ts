import type { Matrix } from "../../src/math/matrix";
import {
  decimal,
  figure,
  panel,
  spaced,
  type At,
  type Panel,
  type Tracer,
} from "../common/figures";
import { drawBoat } from "../common/figures/boat";

/** The 4x4 matrix that has a and b in its first row, and c and d in its second. */
function flat({ Matrix }: Tracer, a: number, b: number, c: number, d: number): Matrix {
  return new Matrix([
    [a, b, 0, 0],
    [c, d, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
}

function moverOf({ point }: Tracer, matrix: Matrix): (x: number, y: number) => At {
  return (x, y) => matrix.timesTuple(point(x, y, 0));
}

/** The unit square with its boat and its two axes, after a matrix. */
function drawSquare(view: Panel, moved: (x: number, y: number) => At): void {
  view.polygon([moved(0, 0), moved(1, 0), moved(1, 1), moved(0, 1)], {
    color: "guide",
    fill: "light",
    width: 1,
  });
  drawBoat(view, moved);
  view.arrow(moved(0, 0), moved(1, 0), { color: "red" });
  view.arrow(moved(0, 0), moved(0, 1), { color: "green" });
}

export const columns = figure({
  alt: "On the left, a boat on a square grid, with one step along x and one along y drawn as arrows. On the right, the same after a matrix. The arrows have become the matrix's two columns, and the grid and the boat have followed them.",
  parameters: {
    a: { label: "Column 0, x", value: 2, min: 1, max: 2 },
    c: { label: "Column 0, y", value: 0.5, min: 0, max: 0.8 },
    b: { label: "Column 1, x", value: 1, min: 0, max: 1 },
    d: { label: "Column 1, y", value: 1.5, min: 1, max: 1.6 },
  },
  draw({ a, b, c, d }, tracer) {
    return [flat(tracer, 1, 0, 0, 1), flat(tracer, a, b, c, d)].map((matrix, after) => {
      const view = panel({
        x: [-1.1, 3.4],
        y: [-0.6, 2.5],
        width: 1 / 2,
        title: after ? "After" : "Before",
      });
      const moved = moverOf(tracer, matrix);
      for (const at of spaced(0, 3, 4)) {
        view.line(moved(at, 0), moved(at, 3), { color: "grid" });
        view.line(moved(0, at), moved(3, at), { color: "grid" });
      }
      drawSquare(view, moved);
      const column = (index: number): string =>
        `(${decimal(matrix.at(0, index), 1)}, ${decimal(matrix.at(1, index), 1)})`;
      view.label(moved(1, 0), column(0), { color: "red", side: "below right" });
      view.label(moved(0, 1), column(1), { color: "green", side: "above left" });
      return view;
    });
  },
});

export const rowTimesColumn = figure({
  alt: "Three grids of numbers: A, B and their product. One row of A and one column of B are marked, and so is the cell of the product where that row and that column meet.",
  parameters: {
    r: { label: "Row", value: 0, min: 0, max: 2, step: 1 },
    c: { label: "Column", value: 1, min: 0, max: 2, step: 1 },
  },
  draw({ r, c }, { Matrix }) {
    const view = panel({ x: [-2, 15], y: [-4.3, 1.1] });
    const left = new Matrix([
      [2, 1, 3],
      [0, 4, 1],
      [5, 2, 0],
    ]);
    const right = new Matrix([
      [1, 4, 0],
      [2, 5, 1],
      [3, 2, 2],
    ]);
    const product = left.times(right);
    for (const [index, matrix] of [left, right, product].entries()) {
      view.label([5 * index + 1.5, 0.5], ["$A$", "$B$", "$AB$"][index]);
      matrix.cells.forEach((cell, at) => {
        const [row, column] = [Math.floor(at / 3), at % 3];
        const isMarked = [row === r, column === c, row === r && column === c][index];
        const x = 5 * index + column;
        view.rectangle([x, -row], [x + 1, -row - 1], {
          color: "guide",
          width: 1,
          fill: isMarked ? "ray" : "paper",
        });
        view.label([x + 0.5, -row - 0.5], `${cell}`, { color: isMarked ? "ray" : "ink" });
      });
    }
    view.label([4, -1.5], "times");
    view.label([9, -1.5], "is");
    const terms = [0, 1, 2].map((k) => `${left.at(r, k)} × ${right.at(k, c)}`);
    view.label([6.5, -3.7], `${terms.join("  +  ")}  =  ${product.at(r, c)}`, { color: "ray" });
    return view;
  },
});

export const area = figure({
  alt: "The unit square with its boat, after three matrices. The first makes it larger, with a determinant of 2.5. The second presses it into a line, with a determinant of 0. The third mirrors it, and the determinant is negative.",
  parameters: { b: { label: "Column 1, x, of the first", value: 1, min: -0.3, max: 1.2 } },
  draw({ b }, tracer) {
    const cases = [
      { matrix: flat(tracer, 2, b, 0.5, 1.5), left: -0.5, remark: "larger" },
      { matrix: flat(tracer, 2, 1, 1, 0.5), left: -0.5, remark: "flat" },
      { matrix: flat(tracer, -1, 0.5, 0, 1.5), left: -2.2, remark: "mirrored" },
    ];
    return cases.map(({ matrix, left, remark }) => {
      const title = `$det = ${decimal(matrix.determinant())}$: ${remark}`;
      const view = panel({ x: [left, left + 4], y: [-0.4, 2.3], width: 1 / 3, title });
      drawSquare(view, moverOf(tracer, matrix));
      return view;
    });
  },
});

export const cofactors = figure({
  alt: "A 3 by 3 matrix, three times. Each time, one cell of a row is marked, and its row and column are greyed out. The four numbers that are left give its minor, and a sign makes that its cofactor.",
  parameters: { r: { label: "Row", value: 0, min: 0, max: 2, step: 1 } },
  draw({ r }, { Matrix }) {
    const matrix = new Matrix([
      [2, -3, 1],
      [4, 5, 6],
      [-1, 7, 8],
    ]);
    return [0, 1, 2].map((c) => {
      const view = panel({ x: [-1.4, 4.4], y: [-4.8, 0.4], width: 1 / 3 });
      matrix.cells.forEach((cell, at) => {
        const [row, column] = [Math.floor(at / 3), at % 3];
        const color =
          row === r && column === c ? "ray" : row === r || column === c ? "guide" : "surface";
        const fill = color === "guide" ? "paper" : color;
        view.rectangle([column, -row], [column + 1, -row - 1], { color: "grid", fill, width: 1 });
        view.label([column + 0.5, -row - 0.5], `$${cell}$`, { color });
      });
      view.label([1.5, -3.5], `minor $${matrix.minor(r, c)}$, sign $${"+-"[(r + c) % 2]}$`, {
        color: "surface",
      });
      view.label([1.5, -4.2], `cofactor $C_{${r}${c}} = ${matrix.cofactor(r, c)}$`);
      return view;
    });
  },
});

export const thereAndBack = figure({
  alt: "A matrix A takes an upright boat to a slanted one, and the point p at the top of its mast to A p. The inverse of A leads back.",
  parameters: { b: { label: "Slant", value: 1, min: 0, max: 1.2 } },
  draw({ b }, tracer) {
    const view = panel({ x: [-0.8, 7.6], y: [-0.3, 2.4] });
    const matrix = flat(tracer, 2, b, 0.5, 1.5);
    const back = moverOf(tracer, matrix.inverse().times(matrix));
    const aside = (x: number, y: number): At =>
      matrix.timesTuple(tracer.point(x, y, 0)).plus(tracer.vector(4, 0, 0));
    drawSquare(view, back);
    drawSquare(view, aside);
    view.point(back(0.58, 1), { label: "$*p*$" });
    view.point(aside(0.58, 1), { label: "$A *p*$", side: "above left" });
    view.arrow([1.7, 1.1], [3.6, 1.1], { label: "$A$", along: 0.5, side: "above" });
    view.arrow([3.6, 0.7], [1.7, 0.7], {
      color: "ray",
      label: "$A^{-1}$",
      along: 0.5,
      side: "below",
    });
    return view;
  },
});
