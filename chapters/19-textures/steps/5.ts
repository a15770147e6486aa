// One octave of noise, five octaves, and perturbed stripes, on a floor of perturbed rings.
import { color, WHITE } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { RingPattern } from "../../../src/patterns/ring";
import { StripePattern } from "../../../src/patterns/stripe";
import { Plane } from "../../../src/shapes/plane";
import { NoisePattern, PerturbedPattern } from "../../../src/textures/noise-patterns";
import { paint } from "../../common/materials";
import { CREAM, PLUM, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, pointLight, scene } from "../../common/stage";

export const picture: Picture = {
  ...scene({ from: [0, 4.5, -9], to: [0, 0.85, 0], fieldOfView: 0.7 }, () => {
    const transform = scaling(0.45, 0.45, 0.45);
    const stripes = new StripePattern(CREAM, PLUM, { transform: scaling(0.2, 1, 1).rotateZ(0.8) });
    const patterns = [
      new NoisePattern(SKY.times(0.7), WHITE, { transform }),
      new NoisePattern(SKY.times(0.7), WHITE, { transform, octaves: 5 }),
      new PerturbedPattern(stripes, { amount: 0.35, frequency: 1.5, octaves: 4 }),
    ];
    const rings = new RingPattern(color(0.62, 0.4, 0.22), color(0.5, 0.3, 0.16), {
      transform: scaling(1.5, 1, 0.22),
    });
    const wood = new PerturbedPattern(rings, { amount: 0.35, frequency: 0.7 });
    return {
      lights: [pointLight([-40, 70, -80], WHITE.times(1.1))],
      objects: [
        new Plane({ material: { pattern: wood, ambient: 0.4, diffuse: 0.6, specular: 0 } }),
        ...patterns.map((pattern, i) =>
          ballAt([2.25 * (i - 1), 0, 0], 1, { ...paint(WHITE), pattern }),
        ),
      ],
    };
  }),
  ...STEP_SIZE,
};
