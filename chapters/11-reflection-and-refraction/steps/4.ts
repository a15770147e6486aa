// A lake, which is clear at your feet and a mirror in the distance.
import { color, WHITE, type Color } from "../../../src/image/color";
import { scaling, translation } from "../../../src/math/transformations";
import { CheckersPattern } from "../../../src/patterns/checkers";
import { bouncedColor } from "../../../src/scene/color-at";
import { Plane } from "../../../src/shapes/plane";
import { Sphere } from "../../../src/shapes/sphere";
import { chalk } from "../../common/materials";
import { CORAL, CREAM, GOLD, NAVY, PLUM, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, pointLight, scene, sky } from "../../common/stage";
import { withOneBounce } from "./one-bounce";

const FLAT = { ambient: 1, diffuse: 0, specular: 0 };

function hill(x: number, z: number, width: number, height: number, tint: Color): Sphere {
  const transform = scaling(width, height, 1).translate(x, 0, z);
  return new Sphere({ transform, material: { ...FLAT, color: tint } });
}

const lake = scene({ from: [0, 1.6, -6], to: [0, 0.2, 0], fieldOfView: 1.25 }, () => {
  const pattern = new CheckersPattern(TEAL.times(0.55), NAVY, {
    transform: scaling(1.2, 1.2, 1.2).rotateY(0.5),
  });
  const water = { ...FLAT, ambient: 0, reflective: 1, transparency: 1, refractiveIndex: 1.33 };
  return {
    lights: [pointLight([-6, 12, -8], WHITE)],
    objects: [
      sky(color(2.2, 1.2, 0.3), color(0, 0.4, 1.2), 60, 30),
      new Plane({ material: water, castsShadow: false }),
      new Plane({ transform: translation(0, -0.8, 0), material: { ...FLAT, pattern } }),
      hill(-16, 36, 15, 4.5, PLUM),
      hill(21, 34, 12, 3.2, PLUM.times(0.7)),
      ballAt([4, 1, 45], 2.4, { ...FLAT, color: CREAM.times(1.3) }),
      ballAt([-1.2, -0.8, -2], 0.3, chalk(GOLD)),
      ballAt([1, -0.8, -1.5], 0.3, chalk(CORAL)),
    ],
  };
});

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter: withOneBounce(bouncedColor, lake),
};
