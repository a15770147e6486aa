// Dominoes caught as they fall, on their way round a block of glass.
import { color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { Cube } from "../../src/shapes/cube";
import { Plane } from "../../src/shapes/plane";
import { chalk, glass, paint } from "../common/materials";
import { range, sunset } from "../common/palette";
import { pointLight, scene } from "../common/stage";

const LEANS = [1.2, 1.14, 1.02, 0.8, 0.42];

function domino(index: number): Cube {
  return new Cube({
    // It tips over its front edge, so that edge goes to the origin first.
    transform: scaling(0.42, 0.8, 0.13)
      .translate(0, 0.8, -0.13)
      .rotateX(LEANS[index] ?? 0)
      .translate(3, 0, 0)
      .rotateY(1.6 - 0.31 * index),
    material: { ...paint(sunset(index / 14)), ambient: 0.35 },
  });
}

export const picture = scene(
  { from: [0.5, 6, -10.5], to: [0.3, 0.3, 0], fieldOfView: 0.72 },
  () => ({
    lights: [
      pointLight([-8, 10, -7], color(0.8, 0.76, 0.68)),
      pointLight([9, 6, -6], color(0.26, 0.29, 0.38)),
    ],
    objects: [
      new Plane({ material: { ...chalk(color(0.9, 0.93, 1)), ambient: 0.42, diffuse: 0.65 } }),
      ...range(15).map(domino),
      new Cube({
        transform: scaling(0.75, 0.75, 0.75).rotateY(0.65).translate(0, 0.76, 0),
        material: glass(color(0.1, 0.8, 0.9)),
      }),
    ],
  }),
);
