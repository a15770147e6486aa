// A sunset in big square blocks. The middle of the sun is far brighter than 1.
import { color, type Color } from "../../../src/image/color";
import { STEP_SIZE, type Picture } from "../../common/picture";

const [ACROSS, HORIZON] = [64, 23];

function sky(x: number, y: number): Color {
  const glow = 30 / (8 + (x - 40) ** 2 + (y - 17) ** 2);
  const low = (y / HORIZON) ** 2;
  return color(0.1 + 0.7 * low + glow, 0.12 + 0.16 * low + 0.7 * glow, 0.36 + 0.35 * glow);
}

/** The sky upside down, dimmer and rippled. */
function sea(x: number, y: number): Color {
  const { red, green, blue } = sky(x + 2.5 * Math.sin(2.4 * y), 2 * HORIZON - 1 - y);
  return color(0.4 * red, 0.4 * green + 0.04, 0.5 * blue + 0.1);
}

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const blockOf = (pixel: number): number => Math.floor((pixel * ACROSS) / canvas.width);
    for (let row = 0; row < canvas.height; row++) {
      for (let column = 0; column < canvas.width; column++) {
        const [x, y] = [blockOf(column), blockOf(row)];
        canvas.writePixel(column, row, y < HORIZON ? sky(x, y) : sea(x, y));
      }
    }
  },
};
