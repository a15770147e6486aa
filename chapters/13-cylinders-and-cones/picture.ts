// A castle of cylinders and cones. Its lawn is the wide cap of a cone, afloat in the sky.
import { color, type Color } from "../../src/image/color";
import { scaling } from "../../src/math/transformations";
import { Cone } from "../../src/shapes/cone";
import { Cylinder } from "../../src/shapes/cylinder";
import type { Shape } from "../../src/shapes/shape";
import { chalk, paint } from "../common/materials";
import { CORAL, CREAM, GOLD, PLUM, SKY, TEAL } from "../common/palette";
import { pointLight, scene, sky } from "../common/stage";

function tower(x: number, z: number, radius: number, height: number, roof: Color): Shape[] {
  const upright = scaling(radius, 1, radius).translate(x, 0, z);
  const eaves = 1.3 * radius;
  return [
    new Cylinder({ transform: upright, minimum: 0, maximum: height, material: chalk(CREAM) }),
    new Cone({
      transform: scaling(eaves, 2.1 * eaves, eaves).translate(x, height + 2.1 * eaves, z),
      minimum: -1,
      maximum: 0,
      closed: true,
      material: paint(roof),
    }),
  ];
}

export const picture = scene({ from: [0, 3.4, -15], to: [0, 1.25, 0], fieldOfView: 0.95 }, () => ({
  lights: [
    pointLight([-14, 14, -10], color(1, 0.9, 0.76)),
    pointLight([12, 3, -9], color(0.22, 0.28, 0.45)),
  ],
  objects: [
    sky(color(1.25, 0.72, 0.42), color(-0.3, 0.25, 1.1), 90, 45),
    new Cone({
      transform: scaling(1, 0.625, 1).translate(0, -2.5, 0),
      minimum: 0,
      maximum: 4,
      closed: true,
      material: chalk(color(0.45, 0.68, 0.42)),
    }),
    new Cylinder({
      transform: scaling(2.6, 1, 2.6),
      minimum: 0,
      maximum: 0.8,
      material: chalk(CREAM),
    }),
    new Cylinder({
      transform: scaling(1.3, 1, 1.3),
      minimum: 0,
      maximum: 1.6,
      closed: true,
      material: chalk(CREAM),
    }),
    ...tower(0, 0.2, 0.62, 3.2, CORAL),
    ...tower(-0.85, -0.45, 0.33, 2.5, GOLD),
    ...tower(-2.5, -0.7, 0.48, 1.6, TEAL),
    ...tower(2.55, -0.5, 0.48, 1.9, PLUM),
    ...tower(0.8, -2.5, 0.38, 1.1, SKY),
    ...tower(1.5, 2.1, 0.42, 2.3, TEAL),
  ],
}));
