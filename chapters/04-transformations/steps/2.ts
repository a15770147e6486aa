// Three windmills. Each is one sail, turned twelve times: about x, about y and about z.
import { rotationX, rotationY, rotationZ, translation } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { fillRows } from "../../common/brush";
import { CREAM, INK, mix, NAVY, range, sunset } from "../../common/palette";
import { Pen } from "../../common/pen";
import { STEP_SIZE, type Picture } from "../../common/picture";

/** A sail's corners, in the plane at right angles to the axle. */
const SAIL = [
  [0.2, 0.2],
  [1.55, 0.95],
  [1.8, 1.8],
  [0.95, 1.55],
];

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const pen = new Pen(canvas);
    fillRows(canvas, (down) => mix(INK, NAVY, down));

    const mills = [
      { rotation: rotationX, at: (u: number, v: number, along = 0) => point(along, u, v) },
      { rotation: rotationY, at: (u: number, v: number, along = 0) => point(v, along, u) },
      { rotation: rotationZ, at: (u: number, v: number, along = 0) => point(u, v, -along) },
    ];
    // Seen from a little above, and from the right.
    const tipped = rotationX(-0.55).times(rotationY(0.7));
    for (const [index, { rotation, at }] of mills.entries()) {
      const view = translation(5.2 * (index - 1), 0, 0).times(tipped);
      const axleTo = (along: number): void =>
        pen.line(view.timesTuple(at(0, 0)), view.timesTuple(at(0, 0, along)), CREAM, 0.1);

      axleTo(-3);
      for (const sail of range(12)) {
        const matrix = view.times(rotation((sail * Math.PI) / 6));
        pen.polygon(
          SAIL.map(([u, v]) => matrix.timesTuple(at(u, v))),
          sunset(sail / 11),
        );
      }
      axleTo(3);
    }
  },
};
