// A wide area light, low on the left, draws out long soft shadows. Two spotlights cross on the right.
import { color } from "../../src/image/color";
import { AreaLight } from "../../src/soft-lights/area-light";
import { SpotLight } from "../../src/soft-lights/spot-light";
import { identity, scaling } from "../../src/math/transformations";
import { point, vector } from "../../src/math/tuple";
import { Cube } from "../../src/shapes/cube";
import { Cylinder } from "../../src/shapes/cylinder";
import { Plane } from "../../src/shapes/plane";
import type { Shape } from "../../src/shapes/shape";
import { Sphere } from "../../src/shapes/sphere";
import { chalk, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, NAVY, range, sunset, TEAL } from "../common/palette";
import { scene } from "../common/stage";

function post(number: number): Shape {
  const place = scaling(0.13, 1, 0.13).translate(-4.6 + 0.25 * number, 0, -2 + 1.05 * number);
  const material = paint(sunset(number / 4));
  return new Cylinder({ transform: place, minimum: 0, maximum: 1.9, closed: true, material });
}

function ball(radius: number, x: number, z: number, tint = CREAM): Shape {
  const transform = scaling(radius, radius, radius).translate(x, radius, z);
  return new Sphere({ transform, material: paint(tint) });
}

export const picture = scene({ from: [0, 5.2, -11], to: [0, 0.7, 0], fieldOfView: 0.9 }, () => {
  const [corner, across, up] = [point(-11, 4, -6.5), vector(-1, 0, 3), vector(0, 3, 0)];
  const cells = { usteps: 5, vsteps: 5, jitter: true };
  const beam = { angle: 0.2, innerAngle: 0.12 };
  return {
    lights: [
      new AreaLight(corner, across, up, color(1, 0.95, 0.88), cells),
      new SpotLight(point(7, 8, -4), point(3.1, 0, 0), color(0.6, 0.36, 0.1), beam),
      new SpotLight(point(0, 9, -4), point(3.3, 0, 0.9), color(0.08, 0.26, 0.5), beam),
    ],
    objects: [
      new Plane({ material: { ...chalk(CREAM), ambient: 0.1, diffuse: 0.9 } }),
      new Plane({
        transform: identity()
          .rotateX(-Math.PI / 2)
          .translate(0, 0, 6),
        material: chalk(NAVY),
      }),
      ...range(5).map(post),
      ball(1.15, -0.7, 0.9, CORAL),
      ball(0.45, -0.9, -2.2, GOLD),
      ball(0.8, 3.1, 0.1),
      new Cube({
        transform: scaling(0.45, 0.45, 0.45).rotateY(0.6).translate(1, 0.45, -2.1),
        material: paint(TEAL),
      }),
    ],
  };
});
