// Three lamps that are too bright for a screen, and a rainbow that is too pure. From the top, they
// are clamped, scaled and desaturated.
import { color } from "../../../src/image/color";
import { GAMUT_METHODS } from "../../../src/spectra/gamut";
import { INK, range } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { onScreen, pureColor, wavelengthAt } from "./screen";

const LAMPS = [color(12, 3, 0.4), color(0.8, 6, 2), color(0.7, 2.5, 14)];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const side = height / GAMUT_METHODS.length;
    const start = LAMPS.length * side;
    const rainbow = range(width).map((x) =>
      pureColor(wavelengthAt(0.08 + (0.8 * (x - start)) / (width - start))).times(0.7),
    );

    return (x, y) => {
      const method = GAMUT_METHODS[Math.floor(y / side)];
      const [across, down] = [x, y].map((each) => ((each + 0.5) % side) / side - 0.5);
      if (x >= start) return Math.abs(down) < 0.45 ? onScreen(rainbow[x], method) : INK;
      const glow = Math.exp(-34 * (across * across + down * down));
      return onScreen(LAMPS[Math.floor(x / side)].times(glow), method);
    };
  },
};
