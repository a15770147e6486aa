// A cairn under three coloured lights. Each shadow has the colour of the two lights that still reach it.
import { color, WHITE } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { Sphere } from "../../src/shapes/sphere";
import { CREAM, NAVY } from "../common/palette";
import { pointLight, scene } from "../common/stage";

function pebble(width: number, tilt: number, x: number, y: number, z = 0): Sphere {
  return new Sphere({
    transform: scaling(width, 0.45 * width, 0.85 * width)
      .rotateZ(tilt)
      .translate(x, y, z),
    material: { color: CREAM, ambient: 0.12, diffuse: 0.8, specular: 0.35, shininess: 60 },
  });
}

export const picture = scene({ from: [0, 4, -10], to: [0, 1.25, 1], fieldOfView: 0.85 }, () => ({
  lights: [
    pointLight([-8, 7, -7], color(1, 0.2, 0.14)),
    pointLight([4, 8, -12], color(0.25, 0.75, 0.2)),
    pointLight([10, 7, -3], color(0.08, 0.34, 0.95)),
  ],
  objects: [
    // The floor is a sphere too, pressed flat, and the lights hang inside another.
    new Sphere({
      transform: scaling(40, 0.01, 40),
      material: { color: WHITE, ambient: 0.12, diffuse: 1, specular: 0 },
    }),
    new Sphere({
      transform: scaling(30, 30, 18).translate(0, 0, -5),
      material: { color: NAVY, diffuse: 0.6, specular: 0 },
    }),
    pebble(1.25, 0.03, 0, 0.56),
    pebble(0.95, -0.12, 0.08, 1.53),
    pebble(0.72, 0.15, -0.05, 2.27),
    pebble(0.5, -0.1, 0.04, 2.81),
    pebble(0.3, 0.2, 0, 3.16),
    pebble(0.5, 0, -2.6, 0.23, -1.2),
    pebble(0.36, 0, 2.3, 0.17, -1.7),
  ],
}));
