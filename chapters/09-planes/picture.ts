// Balls that rise out of the floor, in the corner of a room that is three planes.
import { color, type Color } from "../../src/image/color";
import { identity, rotationX, scaling, type Transform } from "../../src/math/transformations";
import { Plane } from "../../src/shapes/plane";
import { Sphere } from "../../src/shapes/sphere";
import { CORAL, CREAM, mix, range, sunset, TEAL } from "../common/palette";
import { pointLight, scene } from "../common/stage";

function plaster(transform: Transform, tint: Color): Plane {
  return new Plane({ transform, material: { color: tint, ambient: 0.25, specular: 0 } });
}

function wall(angle: number, tint: Color): Plane {
  const upright = rotationX(-Math.PI / 2).rotateY(angle);
  return plaster(upright.translate(0.8, 0, 6.5), tint);
}

function ball(index: number): Sphere {
  const rise = -0.2 + 0.09 * index ** 2 + 0.1 * index;
  return new Sphere({
    transform: scaling(0.62, 0.62, 0.62).translate(-3.4 + 1.25 * index, rise, 0.3 * index - 0.6),
    material: { color: sunset(index / 5), ambient: 0.2, specular: 0.5, shininess: 70 },
  });
}

export const picture = scene({ from: [-0.5, 3, -10], to: [0, 1.5, 0], fieldOfView: 0.85 }, () => ({
  lights: [
    pointLight([-7, 8, -8], color(0.72, 0.66, 0.56)),
    pointLight([1, 12, -11], color(0.3, 0.32, 0.4)),
  ],
  objects: [
    plaster(identity(), CREAM),
    wall(-0.7, mix(TEAL, CREAM, 0.35)),
    wall(0.87, mix(CORAL, CREAM, 0.5).times(0.9)),
    ...range(6).map(ball),
  ],
}));
