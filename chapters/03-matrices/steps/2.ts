// Each boat's matrix is the last one's, with one more factor. On the right that factor is transposed.
import { Matrix } from "../../../src/math/matrix";
import { fillRows } from "../../common/brush";
import { INK, mix, NAVY, range, sunset } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

/** Scales the boat, and puts its corner at (x, y). */
function placed(size: number, x: number, y: number): Matrix {
  return new Matrix([
    [size, 0, 0, x],
    [0, size, 0, y],
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ]);
}

const turnAndShrink = new Matrix([
  [0.7, -0.62, 0, 0],
  [0.62, 0.7, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    for (const [x, factor] of [
      [-3.7, turnAndShrink],
      [3.7, turnAndShrink.transpose()],
    ] as const) {
      let matrix = placed(1.7, -0.85, 2.7);
      for (const index of range(40)) {
        pen.boat(placed(1, x, -0.5).times(matrix), sunset(0.2 + index / 24));
        matrix = factor.times(matrix);
      }
    }
  },
};
