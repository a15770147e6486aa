// A patch of light with a soft edge, by 1, 4, 16 and 256 samples. Each sample looks at one random
// point of a square lamp, through a round hole, and is either lit or dark.
import { color } from "../../../src/image/color";
import type { Picture } from "../../common/picture";
import { meanAt } from "./studio";

const COUNTS = [1, 4, 16, 256];
const [LIT, DARK] = [color(1, 0.55, 0.08), color(0.008, 0.02, 0.09)];

export const picture: Picture = {
  kind: "painting",
  width: 560,
  height: 140,
  painter(width, height) {
    const side = width / COUNTS.length;
    return (x, y) => {
      const [right, down] = [(x % side) / side - 0.5, (y - height / 2) / side];
      return meanAt(x, y, COUNTS[Math.floor(x / side)], ({ u, v }) =>
        Math.hypot(right + 0.26 * (u - 0.5), down + 0.26 * (v - 0.5)) < 0.3 ? LIT : DARK,
      );
    };
  },
};
