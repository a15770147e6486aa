// A red, a green and a blue light, on a white wall and then on an amber one.
import { color, WHITE } from "../../../src/image/color";
import { STEP_SIZE, type Picture } from "../../common/picture";

const AMBER = color(0.9, 0.6, 0.1);
const LIGHTS = [
  { x: 0, y: 1.1, light: color(1, 0, 0) },
  { x: -1.2, y: -1, light: color(0, 1, 0) },
  { x: 1.2, y: -1, light: color(0, 0, 1) },
];

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const unit = width / 16;
    const daylight = color(0.14, 0.14, 0.14);

    return (column, row) => {
      const isLeft = column < width / 2;
      const across = (column + 0.5 - width / 2) / unit + (isLeft ? 4 : -4);
      const up = (height / 2 - row - 0.5) / unit;

      let sum = daylight;
      for (const { x, y, light } of LIGHTS) {
        const strength = Math.min(Math.max((2.4 - Math.hypot(across - x, up - y)) * 8, 0), 1);
        // Each lamp makes up what the daylight lacks of its channel.
        sum = sum.plus(light.hadamard(WHITE.minus(daylight)).times(strength));
      }
      return sum.hadamard(isLeft ? WHITE : AMBER);
    };
  },
};
