// Stripes on three balls. The second ball is squashed and turned, and on the third the pattern is.
import { color, WHITE, type Color } from "../../../src/image/color";
import { scaling, translation, type Transform } from "../../../src/math/transformations";
import { StripePattern } from "../../../src/patterns/stripe";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, CREAM, PLUM, TEAL } from "../../common/palette";
import { STEP_SIZE } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";

function ball(transform: Transform, tint: Color, ofPattern: Transform): Sphere {
  const pattern = new StripePattern(tint, CREAM, { transform: ofPattern });
  return new Sphere({ transform, material: { pattern, ambient: 0.25, specular: 0.3 } });
}

export const picture = {
  ...scene({ from: [0, 4.5, -10], to: [0, 0.9, 0], fieldOfView: 0.75 }, () => {
    const narrow = scaling(0.3, 1, 1);
    return {
      lights: [pointLight([-6, 10, -9], WHITE.times(0.9))],
      objects: [
        new Plane({ material: { color: color(0.3, 0.36, 0.5), ambient: 0.3, specular: 0 } }),
        ball(translation(-2.7, 1, 0), CORAL, narrow),
        ball(scaling(1.5, 0.8, 0.8).rotateZ(0.8).translate(0, 1.22, 0), TEAL, narrow),
        ball(translation(2.7, 1, 0), PLUM, scaling(0.15, 1, 1).rotateZ(Math.PI / 2)),
      ],
    };
  }),
  ...STEP_SIZE,
};
