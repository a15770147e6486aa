// Two gradients on a gingham cloth, which is a blend of stripes at right angles.
import { WHITE } from "../../../src/image/color";
import { rotationY, scaling } from "../../../src/math/transformations";
import { BlendPattern } from "../../../src/patterns/blend";
import { GradientPattern } from "../../../src/patterns/gradient";
import { StripePattern } from "../../../src/patterns/stripe";
import { Plane } from "../../../src/shapes/plane";
import { CORAL, CREAM, GOLD, NAVY, PLUM, TEAL } from "../../common/palette";
import { STEP_SIZE } from "../../common/picture";
import { ballAt, pointLight, scene } from "../../common/stage";

export const picture = {
  ...scene({ from: [0, 6, -8], to: [0, 1, 0], fieldOfView: 0.8 }, () => {
    const threads = (angle: number): StripePattern =>
      new StripePattern(CORAL, CREAM, { transform: rotationY(angle) });
    const gingham = new BlendPattern(threads(0.5), threads(0.5 + Math.PI / 2), {
      transform: scaling(0.7, 0.7, 0.7),
    });
    // A little wider than the ball, so that its two ends are clear of where the gradient starts again.
    const once = scaling(2.02, 1, 1).translate(-1.01, 0, 0);
    const fade = new GradientPattern(PLUM, GOLD, { transform: once });
    const repeated = new GradientPattern(NAVY, TEAL.times(1.4), { transform: scaling(0.5, 1, 1) });
    const finish = { ambient: 0.35, diffuse: 0.7, specular: 0.3 };
    return {
      lights: [pointLight([-4, 10, -9], WHITE)],
      objects: [
        new Plane({ material: { ...finish, pattern: gingham, specular: 0 } }),
        ballAt([-1.7, 0, 0], 1.3, { ...finish, pattern: fade }),
        ballAt([1.7, 0, 0], 1.3, { ...finish, pattern: repeated }),
      ],
    };
  }),
  ...STEP_SIZE,
};
