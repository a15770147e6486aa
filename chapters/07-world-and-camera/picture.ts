// A spiral of beads between a warm light and a cool one, seen from inside a great hollow sphere.
import { color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { Sphere } from "../../src/shapes/sphere";
import { NAVY, range, sunset } from "../common/palette";
import { pointLight, scene } from "../common/stage";

// Nothing here casts a shadow, so the picture stays the same when chapter 8 is written.
const castsShadow = false;

function bead(index: number): Sphere {
  const size = 0.92 * 0.9 ** index;
  return new Sphere({
    transform: scaling(size, size, size)
      .translate(3.3 * size, 0, 0)
      .rotateZ(0.1 + 0.55 * index)
      .translate(-0.5, 0, 0.06 * index),
    material: { color: sunset(index / 21), ambient: 0.16, specular: 0.6, shininess: 80 },
    castsShadow,
  });
}

export const picture = scene(
  { from: [1, -1.5, -13], to: [0.35, 0.62, 0], fieldOfView: 0.7 },
  () => ({
    lights: [
      pointLight([-8, 9, -9], color(1, 0.95, 0.85)),
      pointLight([9, -7, -3], color(0.25, 0.35, 0.6)),
    ],
    objects: [
      ...range(24).map(bead),
      new Sphere({
        transform: scaling(16, 16, 16),
        material: { color: NAVY, ambient: 0, diffuse: 0.6, specular: 0 },
        castsShadow,
      }),
    ],
  }),
);
