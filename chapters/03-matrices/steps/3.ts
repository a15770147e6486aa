// A square is pressed flat, and comes out mirrored. The bar under each is its matrix's determinant.
import { Matrix } from "../../../src/math/matrix";
import { point } from "../../../src/math/tuple";
import { fillRows } from "../../common/brush";
import { CORAL, CREAM, INK, mix, NAVY, range, TEAL } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    for (const index of range(7)) {
      const [middle, wide] = [2.15 * (index - 3), 0.6 * (3 - index)];
      // At the fourth boat, the first column is parallel to the second.
      const matrix = new Matrix([
        [wide + 0.08, 0.4, 0, middle - wide / 2 - 0.24],
        [0.5, 2.5, 0, 0.8],
        [0, 0, 1, 0],
        [0, 0, 0, 1],
      ]);
      const determinant = matrix.determinant();
      const ink = determinant > 0.001 ? TEAL : determinant < -0.001 ? CORAL : CREAM;

      const corners = SQUARE.map(([x, y]) => matrix.timesTuple(point(x, y, 0)));
      if (index !== 3) {
        pen.polygon(corners, ink, 0.3);
        pen.boat(matrix, ink);
        const bar = SQUARE.map(([x, y]) => ({
          x: middle + x - 0.5,
          y: 0.42 * y * determinant - 2,
        }));
        pen.polygon(bar, ink);
      }
      corners.forEach((corner, at) => pen.line(corner, corners[(at + 1) % 4], ink));
    }
    pen.line({ x: -7.5, y: -2 }, { x: 7.5, y: -2 }, CREAM);
  },
};
