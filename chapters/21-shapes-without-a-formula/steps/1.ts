// A heart: the points at which (x² + y² + 9z²/4 - 1)³ - x²y³ - 9z²y³/80 is below 0.
// Each ray runs along z, so x and y are fixed, and that leaves a polynomial in z.
import { WHITE } from "../../../src/image/color";
import { rootsBetween } from "../../../src/implicit/roots";
import { vector } from "../../../src/math/tuple";
import { CORAL, INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const [THIN, CLEFT] = [9 / 4, 9 / 80];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const pixel = 4.8 / width;
    const toLight = vector(-0.5, 0.6, -0.8).normalize();

    return (column, row) => {
      const [x, y] = [(column + 0.5 - width / 2) * pixel, (height / 2 - row - 0.5) * pixel + 0.11];
      const background = mix(INK, NAVY, row / height);
      if (Math.abs(x) > 1.2) return background;

      const [flat, yCubed] = [x * x + y * y - 1, y * y * y];
      const constant = flat * flat * flat - x * x * yCubed;
      const ofSquare = 3 * flat * flat * THIN - CLEFT * yCubed;
      const polynomial = [constant, 0, ofSquare, 0, 3 * flat * THIN * THIN, 0, THIN * THIN * THIN];
      const z = rootsBetween(polynomial, -1, 1.5).at(0);
      if (z === undefined) return background;

      // The normal is made of the formula's slopes along x, y and z. Step 21.4 says why.
      const slope = 6 * (flat + THIN * z * z) ** 2;
      const normal = vector(
        x * (slope - 2 * yCubed),
        y * (slope - 3 * y * (x * x + CLEFT * z * z)),
        z * (slope * THIN - 2 * CLEFT * yCubed),
      );
      const cos = Math.max(normal.normalize().dot(toLight), 0);
      return mix(CORAL.times(0.25 + 0.75 * cos), WHITE, 0.6 * cos ** 40);
    };
  },
};
