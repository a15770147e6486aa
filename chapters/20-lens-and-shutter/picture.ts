// The lens is focused on three balls: one still, one spinning and one flying by.
import { color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { vector } from "../../src/math/tuple";
import { Moving } from "../../src/lens/moving";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { TextureMap } from "../../src/textures/texture-map";
import { UvCheckers } from "../../src/textures/uv-patterns";
import { chalk, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, INK, NAVY, range, sunset, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";

function chequered(x: number, tint = CORAL): Shape {
  const pattern = new TextureMap(new UvCheckers(10, 5, tint, CREAM), "spherical");
  const transform = scaling(0.75, 0.75, 0.75).rotateZ(0.3).translate(x, 0.75, 0);
  return new Sphere({ transform, material: { ...paint(CREAM), pattern } });
}

/** A line of balls, from close to the lens to far behind what is sharp. */
function marker(number: number): Shape {
  const transform = scaling(0.3, 0.3, 0.3).translate(
    -1.35 - 0.95 * number,
    0.3,
    -3.4 + 2.2 * number,
  );
  return new Sphere({ transform, material: paint(sunset(number / 7)) });
}

/** Far out of focus, each of these takes the shape of the lens. */
function lantern(number: number): Shape {
  const x = 1.75 * (number - 7);
  const transform = scaling(0.45, 0.45, 0.45).translate(x, 3.3 + 0.012 * x * x, 20);
  const material = { color: sunset((number % 5) / 4), ambient: 1.3, diffuse: 0, specular: 0 };
  return new Sphere({ transform, material, castsShadow: false });
}

const LENS = { aperture: 0.26, focalDistance: 8.6, samples: 16 };

export const picture = scene(
  { from: [0, 1.7, -9], to: [0, 1.1, 0], fieldOfView: 0.85, ...LENS },
  () => ({
    sky: INK,
    lights: [pointLight([-5, 9, -8], color(1, 0.97, 0.92))],
    objects: [
      new Plane({ material: chalk(NAVY.times(1.5)) }),
      chequered(-1.2),
      new Moving(chequered(0.55, TEAL), {
        spin: 0.5,
        axis: vector(-Math.sin(0.3), Math.cos(0.3), 0),
      }),
      new Moving(chequered(2.3, GOLD), { travel: vector(0.4, 0.3, 0) }),
      ...range(8).map(marker),
      ...range(15).map(lantern),
    ],
  }),
);
