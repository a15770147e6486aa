// Three purely glossy balls on a striped floor, with the powers 6, 60 and 2000.
import { color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { StripePattern } from "../../../src/patterns/stripe";
import { Plane } from "../../../src/shapes/plane";
import { grey } from "../../../src/textures/color-math";
import { ballAt, pointLight } from "../../common/stage";
import { GREEN, photo } from "./studio";

export const picture = photo(
  () => ({ samples: 40 }),
  () => ({
    sky: color(0.5, 0.58, 0.72),
    lights: [pointLight([-60, 90, -60], color(0.3, 0.26, 0.2))],
    objects: [
      new Plane({
        material: {
          pattern: new StripePattern(grey(0.85), GREEN, { transform: scaling(9, 9, 9).rotateY(1) }),
          specular: 0,
        },
      }),
      ...[6, 60, 2000].map((shininess, index) =>
        ballAt([24 * (index - 1), 0, 0], 10.5, { diffuse: 0, gloss: grey(0.9), shininess }),
      ),
    ],
  }),
);
