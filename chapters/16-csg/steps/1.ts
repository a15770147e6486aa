// A square (the left) and a circle (the right): their union, intersection and difference.
// The parts of each outline that intersectionAllowed keeps are bright.
import { CSG_OPERATIONS, intersectionAllowed } from "../../../src/shapes/csg";
import { CORAL, GOLD, INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const HALF_LINE = 0.075;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    // Each third of the picture is 4 units wide.
    const unit = width / 12;
    return (column, row) => {
      const third = Math.floor((column + 0.5) / unit / 4);
      const [x, y] = [(column + 0.5) / unit - 4 * third - 2, (height / 2 - row - 0.5) / unit];
      // How far the point is outside each outline. Inside, it is negative.
      const left = Math.max(Math.abs(x + 0.4), Math.abs(y + 0.55)) - 1.15;
      const right = Math.hypot(x - 0.45, y - 0.6) - 1.15;

      let shade = mix(INK, NAVY, row / height);
      for (const leftHit of [true, false]) {
        const [distance, tint] = leftHit ? [left, CORAL] : [right, GOLD];
        const cover = Math.min(1, unit * (HALF_LINE - Math.abs(distance)) + 0.5);
        if (cover <= 0) continue;
        const isKept = intersectionAllowed(CSG_OPERATIONS[third], leftHit, left < 0, right < 0);
        shade = mix(shade, tint, cover * (isKept ? 1 : 0.15));
      }
      return shade;
    };
  },
};
