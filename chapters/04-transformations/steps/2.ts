// Three paddle wheels. Each is one blade, turned twelve times: about x, about y and about z.
import { rotationX, rotationY, rotationZ, translation } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { fillRows } from "../../common/brush";
import { CREAM, INK, mix, NAVY, range, sunset } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

/** A blade's corners: how far along the axis, and how far out from it. */
const BLADE = [[-0.5, 0.9], [0.5, 0.9], [0.5, 2.2], [-0.5, 2.2]];

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    const wheels = [
      { rotation: rotationX, at: (along: number, out: number) => point(along, out, 0) },
      { rotation: rotationY, at: (along: number, out: number) => point(0, along, out) },
      { rotation: rotationZ, at: (along: number, out: number) => point(out, 0, along) },
    ];
    for (const [index, { rotation, at }] of wheels.entries()) {
      // Seen from a little above, and from the right.
      const view = translation(5.2 * (index - 1) - 0.2, 0, 0).times(rotationX(-0.5)).times(rotationY(0.6));
      const blades = range(12).map((blade) => {
        const matrix = view.times(rotation((blade * Math.PI) / 6));
        const corners = BLADE.map(([along, out]) => matrix.timesTuple(at(along, out)));
        return { corners, ink: sunset(blade / 11), depth: matrix.timesTuple(at(0, 1)).z };
      });

      // The far blades first, then the axis, and then the near ones.
      blades.sort((a, b) => b.depth - a.depth);
      for (const [order, { corners, ink }] of blades.entries()) {
        if (order === 6) pen.line(view.timesTuple(at(-2.3, 0)), view.timesTuple(at(2.3, 0)), CREAM, 0.08);
        pen.polygon(corners, ink, 0.92);
      }
    }
  },
};
