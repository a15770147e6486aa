// Above, x gains a part of y. Below, y gains a part of x. The middle boats are not sheared.
import { scaling, shearing, translation } from "../../../src/math/transformations";
import { fillRows } from "../../common/brush";
import { CORAL, INK, mix, NAVY, range, TEAL } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    const centred = scaling(2.4, 2.6, 1).times(translation(-0.5, 0, 0));
    for (const index of range(5)) {
      const [x, amount] = [2.9 * (index - 2), 0.35 * (index - 2)];
      pen.boat(
        translation(x, 0.9, 0)
          .times(shearing(amount, 0, 0, 0, 0, 0))
          .times(centred),
        CORAL,
      );
      pen.boat(
        translation(x, -3.1, 0)
          .times(shearing(0, 0, amount, 0, 0, 0))
          .times(centred),
        TEAL,
      );
    }
  },
};
