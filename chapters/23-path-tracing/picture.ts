// Five BSDFs between two coloured walls, lit by a panel, a ball and the evening sky.
// A path that starts a hair's breadth away can end somewhere else. So the scene is large, and the
// EPSILON that your tracer uses makes no difference to the picture.
import { color, type Color } from "../../src/image/color";
import { PLAIN_SAMPLING } from "../../src/paths/integrator";
import { PathIntegrator } from "../../src/paths/path-integrator";
import { scaling } from "../../src/math/transformations";
import { Fog } from "../../src/paths/fog";
import { Cube } from "../../src/shapes/cube";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { CLEAR, glowing, matte } from "../common/materials";
import { ballAt, pathScene } from "../common/stage";

const PLASTER = color(0.56, 0.53, 0.48);

function wall(x: number, albedo: Color): Shape {
  const transform = scaling(1, 17, 26).translate(x, 17, 2);
  return new Cube({ transform, material: matte(albedo) });
}

export const picture = pathScene(
  () => ({
    from: [0, 29, -86],
    to: [0, 8, 0],
    fieldOfView: 0.9,
    samples: 24,
    integrator: new PathIntegrator(PLAIN_SAMPLING),
  }),
  () => ({
    sky: color(0.2, 0.25, 0.36),
    fog: new Fog(0.002, { radius: 35 }),
    objects: [
      new Plane({ material: matte(PLASTER) }),
      new Cube({
        transform: scaling(39, 17, 1).translate(0, 17, 27),
        material: matte(PLASTER),
      }),
      wall(-38, color(0.8, 0.1, 0.07)),
      wall(38, color(0.05, 0.5, 0.45)),
      new Cube({
        transform: scaling(20, 0.2, 14).translate(-10, 54, -16),
        material: glowing(color(3.4, 3.1, 2.7)),
      }),
      ballAt([-22, 46, -50], 13, glowing(color(5.5, 4.4, 3))),

      ballAt([-27, 0, 2], 8, matte(color(0.85, 0.85, 0.85))),
      ballAt([-10, 0, 14], 10, { reflective: 0.9, diffuse: 0, specular: 0 }),
      ballAt([0, 0, -20], 6.2, { ...CLEAR, absorption: color(0.025, 0.003, 0.006) }),
      ballAt([12, 0, 7], 8, { metal: true, color: color(1, 0.7, 0.3), roughness: 0.12 }),
      ballAt([27.5, 0, -4], 7, {
        color: color(0.05, 0.12, 0.6),
        diffuse: 0.85,
        shininess: 120,
      }),
    ],
  }),
);
