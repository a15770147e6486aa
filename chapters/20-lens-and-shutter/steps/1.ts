// One small picture twice, enlarged to show its pixels: with 1 sample in each, and with 16.
import { WHITE } from "../../../src/image/color";
import { averageColor } from "../../../src/lens/average-color";
import { samplesFor } from "../../../src/lens/samples";
import { rotationY } from "../../../src/math/transformations";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { Plane } from "../../../src/shapes/plane";
import { hashOf } from "../../../src/soft-lights/random";
import { chalk, paint } from "../../common/materials";
import { CORAL, CREAM, INK, NAVY, range, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, pointLight, scene } from "../../common/stage";

const [COLUMNS, ROWS] = [66, 75];
const MIDDLE = { u: 0.5, v: 0.5 };
const CENTRAL = { inPixel: MIDDLE, onLens: MIDDLE, time: 0, seed: 0 };

const view = scene({ from: [0, 2.2, -6], to: [0, 1, 0], fieldOfView: 0.85 }, () => {
  const pattern = new CheckersPattern(CREAM, NAVY, {
    transform: rotationY(0.4).translate(0, 0.5, 0),
  });
  return {
    sky: SKY,
    lights: [pointLight([-400, 800, -500], WHITE)],
    objects: [
      new Plane({ material: { ...chalk(WHITE), pattern } }),
      ballAt([0, 0, 0], 1.3, paint(CORAL)),
    ],
  };
});

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const { camera, world } = view.build(COLUMNS, ROWS);
    const rows = range(ROWS).map((y) => [
      ...range(COLUMNS).map((x) => averageColor(camera, world, x, y, [CENTRAL])),
      INK,
      ...range(COLUMNS).map((x) =>
        averageColor(camera, world, x, y, samplesFor(16, hashOf(0, x, y))),
      ),
    ]);
    for (const y of range(canvas.height)) {
      const row = rows[Math.floor((y * ROWS) / canvas.height)];
      for (const x of range(canvas.width)) {
        canvas.writePixel(x, y, row[Math.floor((x * row.length) / canvas.width)]);
      }
    }
  },
};
