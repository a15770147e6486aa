// Six paints, from left to right, under four lights. Each swatch holds the graph of its spectrum.
import { BlackBody, ILLUMINANTS } from "../../../src/spectra/illuminants";
import { xyzOf } from "../../../src/spectra/matching";
import { rgbOf } from "../../../src/spectra/rgb-space";
import { Curve } from "../../../src/spectra/spectrum";
import { INK, mix } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { onScreen, wavelengthAt } from "./screen";

const GAP = 3;

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const lights = [new BlackBody(1900), ILLUMINANTS.a, ILLUMINANTS.d65, new BlackBody(15_000)];
    const paints = [
      new Curve([560], [0.9]),
      new Curve([580, 620], [0.04, 0.85]),
      new Curve([480, 530], [0.05, 0.85]),
      new Curve([460, 525, 600], [0.05, 0.65, 0.05]),
      new Curve([400, 455, 530], [0.4, 0.75, 0.04]),
      new Curve([430, 510, 590, 680], [0.65, 0.06, 0.08, 0.7]),
    ];
    const swatches = lights.map((light) => {
      // Every light is given the same luminance.
      const scale = 0.7 / xyzOf(light).y;
      return paints.map((paint) => {
        const spectrum = { at: (each: number): number => scale * light.at(each) * paint.at(each) };
        return { spectrum, shown: onScreen(rgbOf(xyzOf(spectrum))) };
      });
    });
    const [across, down] = [width / paints.length, height / lights.length];

    return (x, y) => {
      const [column, row] = [Math.floor(x / across), Math.floor(y / down)];
      const [left, up] = [x - column * across - GAP / 2, (row + 1) * down - y - GAP / 2];
      if (left < 0 || up < 0 || left > across - GAP || up > down - GAP) return INK;
      const { spectrum, shown } = swatches[row][column];
      const depth = 0.4 * down * spectrum.at(wavelengthAt(left / (across - GAP))) - up;
      return mix(shown, INK, 0.4 * Math.min(Math.max(depth, 0), 1));
    };
  },
};
