// Five kinds of surface between two coloured walls, lit by a panel, a ball and the evening sky.
import { color, type Color } from "../../src/image/color";
import { PathIntegrator } from "../../src/integrators/path-integrator";
import { scaling } from "../../src/math/transformations";
import { Fog } from "../../src/rendering/fog";
import { Cube } from "../../src/shapes/cube";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { CLEAR, glowing, matte } from "../common/materials";
import { ballAt, pathScene } from "../common/stage";

const PLASTER = color(0.56, 0.53, 0.48);

function wall(x: number, albedo: Color): Shape {
  const transform = scaling(0.1, 1.7, 2.6).translate(x, 1.7, 0.2);
  return new Cube({ transform, material: matte(albedo) });
}

export const picture = pathScene(
  () => ({
    from: [0, 2.9, -8.6],
    to: [0, 0.8, 0],
    fieldOfView: 0.9,
    samples: 24,
    integrator: new PathIntegrator({ stratified: false }),
  }),
  () => ({
    sky: color(0.2, 0.25, 0.36),
    fog: new Fog(0.02, { radius: 3.5 }),
    objects: [
      new Plane({ material: matte(PLASTER) }),
      new Cube({
        transform: scaling(3.9, 1.7, 0.1).translate(0, 1.7, 2.7),
        material: matte(PLASTER),
      }),
      wall(-3.8, color(0.8, 0.1, 0.07)),
      wall(3.8, color(0.05, 0.5, 0.45)),
      new Cube({
        transform: scaling(2, 0.02, 1.4).translate(-1, 5.4, -1.6),
        material: glowing(color(3.4, 3.1, 2.7)),
      }),
      ballAt([-2.2, 4.6, -5], 1.3, glowing(color(5.5, 4.4, 3))),

      ballAt([-2.7, 0, 0.2], 0.8, matte(color(0.85, 0.85, 0.85))),
      ballAt([-1, 0, 1.4], 1, { reflective: 0.9, diffuse: 0, specular: 0 }),
      ballAt([0, 0, -2], 0.62, { ...CLEAR, absorption: color(0.25, 0.03, 0.06) }),
      ballAt([1.2, 0, 0.7], 0.8, { metal: true, color: color(1, 0.7, 0.3), roughness: 0.12 }),
      ballAt([2.75, 0, -0.4], 0.7, {
        color: color(0.05, 0.12, 0.6),
        diffuse: 0.85,
        shininess: 120,
      }),
    ],
  }),
);
