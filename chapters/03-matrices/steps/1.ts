// A boat on squared paper, twice. Only the matrix differs.
import { Matrix } from "../../../src/math/matrix";
import { point, type Point } from "../../../src/math/tuple";
import { fillRows } from "../../common/brush";
import { INK, mix, NAVY, range, SKY } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

const upright = new Matrix([
  [4.5, 0, 0, -7],
  [0, 4.5, 0, -2.25],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

const slanted = new Matrix([
  [5.5, 2.5, 0, -0.8],
  [1.5, 5.5, 0, -3.5],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
]);

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    const rule = mix(NAVY, SKY, 0.5);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    for (const matrix of [upright, slanted]) {
      const moved = (x: number, y: number): Point => matrix.timesTuple(point(x, y, 0));
      for (const at of range(7).map((index) => index / 6)) {
        pen.line(moved(at, 0), moved(at, 1), rule);
        pen.line(moved(0, at), moved(1, at), rule);
      }
      pen.boat(matrix);
    }
  },
};
