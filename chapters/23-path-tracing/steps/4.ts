// A white furnace: matte balls, each alone under an even sky. The last of each row is pure white.
// The top row takes uniform directions and weighs them by `eval`. The bottom row uses `sample`.
import { BLACK, WHITE } from "../../../src/image/color";
import { vector } from "../../../src/math/tuple";
import { Matte } from "../../../src/paths/bsdfs/matte";
import { sampleUniformCone, toWorld, uniformConePdf } from "../../../src/paths/sampling/warps";
import { grey } from "../../../src/textures/color-math";
import type { Picture } from "../../common/picture";
import { GREEN, meanAt, RED } from "./studio";

const SKY = grey(0.45);
const ALBEDOS = [RED, GREEN, grey(0.5), WHITE];

export const picture: Picture = {
  kind: "painting",
  width: 320,
  height: 160,
  painter(width, height) {
    const [across, down] = [width / ALBEDOS.length, height / 2];
    return (x, y) => {
      const [right, below] = [2.5 * ((x % across) / across - 0.5), 2.5 * ((y % down) / down - 0.5)];
      const zSquared = 1 - right * right - below * below;
      if (zSquared <= 0) return meanAt(x, y, 1, () => SKY);

      const normalv = vector(right, -below, Math.sqrt(zSquared));
      const bsdf = new Matte(ALBEDOS[Math.floor(x / across)], normalv);
      return meanAt(x, y, 4, (square) => {
        if (y >= down) return SKY.hadamard(bsdf.sample(square)?.weight ?? BLACK);
        const lightv = toWorld(normalv, sampleUniformCone(square, 0));
        return SKY.hadamard(bsdf.eval(lightv)).times(1 / uniformConePdf(0));
      });
    };
  },
};
