// A scene with every kind of noise: three lights, polished paint, and glass that makes fireflies.
import { CLEAR, glowing, matte } from "../chapters/common/materials";
import { ballAt } from "../chapters/common/stage";
import { color, Plane, point, vector, viewTransform, World, type Paint } from "../src";

export const STILL_LIFE_VIEW = viewTransform(
  point(0, 3.4, -6.4),
  point(0, 0.55, 0),
  vector(0, 1, 0.45),
);

export function stillLife(sky: Paint = color(0.05, 0.06, 0.09)): World {
  return new World({
    sky,
    objects: [
      new Plane({ material: { ...matte(color(0.5, 0.5, 0.5)), reflective: 0.12 } }),
      ballAt([-0.75, 0, 0.6], 0.95, { ...matte(color(0.6, 0.07, 0.04)), reflective: 0.25 }),
      ballAt([1.05, 0, -0.3], 0.62, CLEAR),
      ballAt([-0.25, 0, -1.3], 0.38, matte(color(0.85, 0.85, 0.85))),
      ballAt([-4, 3.6, -2], 0.5, glowing(color(70, 42, 14))),
      ballAt([4, 3.6, -2], 0.5, glowing(color(10, 34, 70))),
      ballAt([0.5, 5, 2], 0.5, glowing(color(30, 30, 26))),
    ],
  });
}
