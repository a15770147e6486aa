// Two patterns laid flat, from x = -4 to 4. Above: plain stripes. Below: stripes filled with stripes.
import { scaling } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { StripePattern } from "../../../src/patterns/stripe";
import { CORAL, CREAM, GOLD, INK, NAVY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Painting } from "../../common/picture";

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const plain = new StripePattern(GOLD, NAVY);
    const narrow = scaling(0.2, 1, 1);
    const nested = new StripePattern(
      new StripePattern(CORAL, CREAM, { transform: narrow.rotateZ(0.8) }),
      new StripePattern(TEAL, NAVY, { transform: narrow.rotateZ(-0.8) }),
    );
    const pixel = 8 / width;
    return (x, y) => {
      const here = point((x + 0.5 - width / 2) * pixel, (0.4 * height - y - 0.5) * pixel, 0);
      if (Math.abs(here.y) < 0.08) return INK;
      return (here.y > 0 ? plain : nested).colorAt(here);
    };
  },
};
