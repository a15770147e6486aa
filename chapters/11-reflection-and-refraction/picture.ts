// A glass ball with a bubble in it, a mirror ball and some marbles, under an evening sky.
import { color } from "../../src/image/color";
import type { MaterialOptions } from "../../src/shading/material";
import { CheckersPattern } from "../../src/patterns/checkers";
import { scaling } from "../../src/math/transformations";
import { Plane } from "../../src/shapes/plane";
import { Sphere } from "../../src/shapes/sphere";
import { glass, mirror, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, TEAL } from "../common/palette";
import { pointLight, scene, sky } from "../common/stage";

function ball(radius: number, x: number, z: number, material: MaterialOptions, y = radius): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y, z);
  return new Sphere({ transform, material });
}

export const picture = scene({ from: [0, 3, -9.5], to: [0, 1.15, 0], fieldOfView: 0.85 }, () => {
  const tiles = new CheckersPattern(CREAM, color(0.25, 0.33, 0.48), {
    transform: scaling(1.2, 1.2, 1.2).rotateY(0.5),
  });
  return {
    lights: [
      pointLight([-6, 11, -6], color(0.85, 0.82, 0.76)),
      pointLight([8, 6, -8], color(0.25, 0.27, 0.34)),
    ],
    objects: [
      sky(color(2, 1.3, 0.5), color(0.05, 0.25, 0.8), 15, 16),
      new Plane({
        material: { pattern: tiles, ambient: 0.3, diffuse: 0.75, specular: 0 },
      }),
      ball(1.35, 0.3, -0.6, glass()),
      ball(0.4, 0.75, -0.9, { ...glass(), refractiveIndex: 1 }, 1.8),
      ball(1.3, -2.7, 1.5, mirror()),
      ball(0.9, 3, 1.4, paint(CORAL, 0.1)),
      ball(0.7, 0.3, 3.6, paint(GOLD)),
      ball(0.45, -1.9, -1.7, paint(TEAL, 0.1)),
    ],
  };
});
