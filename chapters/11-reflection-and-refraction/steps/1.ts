// Three balls, each more of a mirror than the last.
import { color, WHITE } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { reflectedColor } from "../../../src/scene/color-at";
import { Plane } from "../../../src/shapes/plane";
import { paint } from "../../common/materials";
import { CORAL, CREAM, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, pointLight, scene, sky } from "../../common/stage";
import { withOneBounce } from "./one-bounce";

const balls = scene({ from: [0, 3, -9], to: [0, 1, 0], fieldOfView: 0.85 }, () => {
  const pattern = new CheckersPattern(CREAM, TEAL, { transform: scaling(2.4, 2.4, 2.4) });
  return {
    lights: [pointLight([-5, 11, -6], WHITE)],
    objects: [
      sky(color(2, 1.3, 0.5), color(0.05, 0.25, 0.8), 15, 16),
      new Plane({ material: { pattern, ambient: 0.55, diffuse: 0.4, specular: 0 } }),
      ...[0, 0.4, 0.9].map((reflective, index) =>
        ballAt([2.5 * (index - 1), 0, 0], 1.1, paint(CORAL.times(1 - reflective), reflective)),
      ),
    ],
  };
});

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter: withOneBounce(reflectedColor, balls),
};
