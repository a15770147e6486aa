// Glass marbles under one round lamp. Each gathers the light into a caustic of its own colour.
// Only a lucky bounce finds a light through glass, so the lamp is large and near, like a softbox.
// A path that starts a hair's breadth away can end somewhere else. So the scene is large too, and the
// EPSILON that your tracer uses makes no difference to the picture.
import { color, type Color } from "../../src/image/color";
import { PLAIN_SAMPLING } from "../../src/paths/integrator";
import { PathIntegrator } from "../../src/paths/path-integrator";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { CLEAR, glowing, matte } from "../common/materials";
import { ballAt, pathScene } from "../common/stage";

/** `tint` is what is left of white light that goes through its middle. */
function marble(x: number, z: number, radius: number, tint: Color): Shape {
  const per = (left: number): number => -Math.log(left) / (2 * radius);
  const absorption = color(per(tint.red), per(tint.green), per(tint.blue));
  return ballAt([x, 0.01, z], radius, { ...CLEAR, refractiveIndex: 1.65, absorption });
}

export const picture = pathScene(
  () => ({
    from: [0, 50, -100],
    to: [0, 4.5, -3],
    fieldOfView: 0.69,
    samples: 64,
    toneMap: "filmic",
    integrator: new PathIntegrator(PLAIN_SAMPLING),
  }),
  () => ({
    sky: color(0.08, 0.19, 0.42),
    objects: [
      new Plane({ material: matte(color(0.82, 0.72, 0.58)) }),
      ballAt([-16, 34, 30], 44, glowing(color(4.6, 4.1, 3.4))),

      marble(-4, 4, 11.5, color(1, 0.36, 0.03)),
      marble(18, -5, 7.5, color(0.03, 0.6, 0.66)),
      marble(-22, -11, 6.2, color(0.9, 0.04, 0.09)),
      marble(8, -21, 3.8, color(0.12, 0.25, 1)),
      ballAt([30, 0, 17], 7, { metal: true, color: color(1, 0.72, 0.34), roughness: 0.08 }),
      ballAt([-32, 0, 12], 5.5, { color: color(0.01, 0.04, 0.22), diffuse: 0.9, shininess: 120 }),
    ],
  }),
);
