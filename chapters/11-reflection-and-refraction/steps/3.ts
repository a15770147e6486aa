// The same straight stick in three pools, whose indices are those of air, water and diamond.
import { color, WHITE } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { StripePattern } from "../../../src/patterns/stripe";
import { refractedColor } from "../../../src/scene/color-at";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { chalk } from "../../common/materials";
import { CORAL, CREAM, GOLD, INK, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture, type ScenePicture } from "../../common/picture";
import { pointLight, scene } from "../../common/stage";
import { withOneBounce } from "./one-bounce";

const INDICES = [1, 1.33, 2.4];

function pool(refractiveIndex: number): ScenePicture {
  return scene({ from: [0, 4.2, -6], to: [0, 0, 0], fieldOfView: 0.68 }, () => {
    const bands = new StripePattern(CORAL, GOLD, { transform: scaling(0.2, 1, 1) });
    const tiles = new CheckersPattern(CREAM, SKY);
    const flat = { diffuse: 0, specular: 0 };
    return {
      lights: [pointLight([-4, 10, -8], WHITE)],
      objects: [
        new Plane({
          material: { ...flat, color: color(0, 1, 2), transparency: 0.7, refractiveIndex },
          castsShadow: false,
        }),
        new Plane({
          transform: scaling(0.9, 0.9, 0.9).translate(0, -2, 0),
          material: { ...flat, pattern: tiles, ambient: 0.9 },
        }),
        new Sphere({
          transform: scaling(2.3, 0.17, 0.17).rotateZ(1),
          material: { ...chalk(WHITE), pattern: bands, ambient: 0.5 },
        }),
      ],
    };
  });
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const third = Math.ceil(width / 3);
    const pools = INDICES.map((n) => withOneBounce(refractedColor, pool(n))(third, height));
    return (x, y) => (x > 0 && x % third === 0 ? INK : pools[Math.floor(x / third)](x % third, y));
  },
};
