// What steps 7.1 and 7.2 look at: three balls on a flattened one, between a warm and a cool light.
import { color, type Color } from "../../../src/image/color";
import { scaling } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { World } from "../../../src/scene/world";
import { PointLight } from "../../../src/shading/point-light";
import { Sphere } from "../../../src/shapes/sphere";

const FLOOR = -1.3;

// These keep the pictures the same when chapters 8 and 17 are written.
const [castsShadow, bruteForce] = [false, true];

function ball(x: number, z: number, radius: number, paint: Color): Sphere {
  return new Sphere({
    transform: scaling(radius, radius, radius).translate(x, FLOOR + radius, z),
    material: { color: paint, ambient: 0.12, diffuse: 0.75, specular: 0.5, shininess: 60 },
    castsShadow,
  });
}

export function stillLife(): World {
  const plate = new Sphere({
    transform: scaling(3.7, 0.05, 3.7).translate(0, FLOOR - 0.05, 0.5),
    material: { color: color(0.4, 0.43, 0.5), specular: 0 },
    castsShadow,
  });
  return new World({
    // The nearest comes last, so that a list which is not sorted shows.
    objects: [
      plate,
      ball(1.5, 2, 1.1, color(0.15, 0.65, 0.7)),
      ball(-0.3, 0.5, 1.5, color(0.95, 0.4, 0.3)),
      ball(-1.5, -1.6, 0.7, color(1, 0.8, 0.3)),
    ],
    lights: [
      new PointLight(point(-8, 8, -8), color(0.9, 0.85, 0.75)),
      new PointLight(point(10, 3, -3), color(0.3, 0.45, 0.8)),
    ],
    bruteForce,
  });
}
