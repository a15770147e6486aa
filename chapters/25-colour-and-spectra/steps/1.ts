// The three colour matching functions, and under them the colour of each wavelength.
import { matching } from "../../../src/spectra/matching";
import { CORAL, INK, range, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { onScreen, pureColor, wavelengthAt } from "./screen";

const CURVES = [
  { axis: "x", tint: CORAL },
  { axis: "y", tint: TEAL },
  { axis: "z", tint: SKY },
] as const;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const wavelengths = range(width).map((x) => wavelengthAt((x + 0.5) / width));
    const strip = wavelengths.map((each) => onScreen(pureColor(each).times(0.5)));
    const [baseline, unit] = [0.6 * height, 0.3 * height];

    return (x, y) => {
      if (y >= baseline) return y < baseline + 3 ? INK : strip[x];
      return CURVES.reduce((sum, { axis, tint }) => {
        const depth = unit * matching(axis, wavelengths[x]) - (baseline - y - 1);
        return sum.plus(tint.times(0.6 * Math.min(Math.max(depth, 0), 1)));
      }, INK);
    };
  },
};
