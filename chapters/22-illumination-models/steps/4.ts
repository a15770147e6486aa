// Reflectance, from head on in the middle of each disc to grazing at its rim. The top row is the
// parallel polarisation, and the bottom one the perpendicular.
import { color } from "../../../src/image/color";
import { conductorFresnel, dielectricFresnel } from "../../../src/reflectance/fresnel";
import { extinctionFor, indexFor, type Polarised } from "../../../src/reflectance/fresnel";
import { INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

// Glass, diamond, gold from its measured n and k, and copper from its colour.
const MATERIALS: ((cos: number, channel: number) => Polarised)[] = [
  (cos) => dielectricFresnel(cos, 1, indexFor(0.04)),
  (cos) => dielectricFresnel(cos, 1, indexFor(0.17)),
  (cos, channel) => conductorFresnel(cos, [0.18, 0.42, 1.37][channel], [3.42, 2.35, 1.77][channel]),
  (cos, channel) => conductorFresnel(cos, 1, extinctionFor([0.93, 0.45, 0.3][channel])),
];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const [across, down] = [width / MATERIALS.length, height / 2];

    return (x, y) => {
      const [right, below] = [((x + 0.5) % across) - across / 2, ((y + 0.5) % down) - down / 2];
      const out = Math.hypot(right, below) / (0.46 * across);
      if (out >= 1) return mix(INK, NAVY, y / height);

      const [red, green, blue] = [0, 1, 2].map((channel) => {
        const both = MATERIALS[Math.floor(x / across)](Math.cos((out * Math.PI) / 2), channel);
        // The power brightens the dark parts, so that 4% can be told from nothing.
        return Math.max(y < down ? both.parallel : both.perpendicular, 0) ** 0.5;
      });
      return color(red, green, blue);
    };
  },
};
