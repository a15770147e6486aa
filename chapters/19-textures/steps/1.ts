// Four textures, laid flat: a board, a test card, and a tiny image with each of the two filters.
import { UvImage } from "../../../src/textures/uv-image";
import { UvAlignCheck, UvCheckers } from "../../../src/textures/uv-patterns";
import { CORAL, CREAM, GOLD, INK, mix, NAVY, PLUM, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { boats } from "./boat";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const testCard = new UvAlignCheck({ main: CREAM, ul: CORAL, ur: GOLD, bl: TEAL, br: PLUM });
    // The picture is 100 units wide, and heights are measured up from its middle.
    const cards = [
      { left: 3, bottom: 1, side: 16, texture: new UvCheckers(5, 3, CORAL, CREAM) },
      { left: 3, bottom: -17, side: 16, texture: testCard },
      { left: 24, bottom: -17, side: 34, texture: new UvImage(boats()) },
      { left: 63, bottom: -17, side: 34, texture: new UvImage(boats(), { filter: "bilinear" }) },
    ];
    const unit = width / 100;

    return (x, y) => {
      for (const { left, bottom, side, texture } of cards) {
        const u = ((x + 0.5) / unit - left) / side;
        const v = ((height / 2 - y - 0.5) / unit - bottom) / side;
        if (u > 0 && u < 1 && v > 0 && v < 1) return texture.colorAt({ u, v });
      }
      return mix(INK, NAVY, y / height);
    };
  },
};
