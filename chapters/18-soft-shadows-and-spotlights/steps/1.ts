// Three spotlights shine down a wall. From left to right, more and more of the beam is falloff.
import { point } from "../../../src/math/tuple";
import { SpotLight } from "../../../src/soft-lights/spot-light";
import { CORAL, GOLD, INK, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const ANGLE = 0.31;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const lights = [CORAL, GOLD, TEAL].map((tint, index) => {
      const side = index - 1;
      const beam = { angle: ANGLE, innerAngle: ANGLE * [1, 0.7, 0][index] };
      return new SpotLight(
        point(0.35 * side, 0.8, -0.6),
        point(0.74 * side, 0.17, 0),
        tint.times(0.9),
        beam,
      );
    });
    // The wall is at z = 0, and 3 units wide.
    const unit = 3 / width;
    return (x, y) => {
      const onWall = point((x + 0.5 - width / 2) * unit, (height / 2 - y - 0.5) * unit, 0);
      return lights.reduce(
        (sum, spot) => sum.plus(spot.intensity.times(spot.falloffAt(onWall))),
        INK,
      );
    };
  },
};
