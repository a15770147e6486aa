// One boat makes a fleet. Each is scaled and then moved, and a negative scale makes its reflection.
import { scaling, translation } from "../../../src/math/transformations";
import { fillRows } from "../../common/brush";
import { CORAL, GOLD, INK, mix, NAVY, PLUM, sunset, TEAL } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

const FLEET = [
  { x: 6.3, y: 0.4, size: 0.8 },
  { x: -1.8, y: 0.3, size: -1 },
  { x: -7.2, y: 0, size: 1.5 },
  { x: 6.6, y: -0.9, size: -2.2 },
  { x: -5.6, y: -1.4, size: 2.9 },
  { x: -1.4, y: -2, size: 5 },
];

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    const [dusk, water] = [mix(PLUM, mix(CORAL, GOLD, 0.3), 0.6), mix(NAVY, TEAL, 0.4)];
    fillRows(canvas, (down) =>
      down < 0.42 ? mix(NAVY, dusk, (down / 0.42) ** 2) : mix(water, INK, (down - 0.42) / 0.58),
    );

    for (const [index, { x, y, size }] of FLEET.entries()) {
      const [move, height, hull] = [
        translation(x, y, 0),
        Math.abs(size),
        sunset(0.75 - index / 10),
      ];
      pen.boat(move.times(scaling(size, -0.5 * height, 1)), hull, 0.25);
      pen.boat(move.times(scaling(size, height, 1)), hull);
    }
  },
};
