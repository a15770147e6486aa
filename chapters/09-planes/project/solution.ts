// Project 9, one way to do it: sea, foam, sand and sky are four planes.
import { Camera, color, Plane, point, PointLight, rotationX, rotationZ } from "../../../src";
import { scaling, Sphere, vector, viewTransform, World } from "../../../src";
import type { Color, Material, Transform } from "../../../src";

const matte = (tint: Color): Partial<Material> => ({
  color: tint,
  ambient: 0.4,
  diffuse: 0.7,
  specular: 0,
});
const glowing = (tint: Color): Partial<Material> => ({
  color: tint,
  ambient: 1,
  diffuse: 0,
  specular: 0,
});

/** Land that rises to the left and towards the eye, from a shore through (x, 0, 0). */
function slope(angle: number, x: number, tint: Color): Plane {
  const transform = rotationZ(-angle).rotateY(-1.1).translate(x, 0, 0);
  return new Plane({ transform, material: matte(tint) });
}

function pebble(transform: Transform, tint: Color): Sphere {
  return new Sphere({ transform, material: matte(tint) });
}

const [GREEN, RED, WHITE] = [color(0.2, 0.5, 0.35), color(0.95, 0.3, 0.25), color(1, 1, 1)];
const objects = [
  new Plane({ material: matte(color(0.05, 0.5, 0.65)) }),
  slope(0.03, 1, color(0.95, 0.8, 0.52)),
  // The foam starts farther out, and is less steep, so the sand soon covers it.
  slope(0.01, 1.5, WHITE),
  new Plane({
    transform: rotationX(-Math.PI / 2).translate(0, 0, 400),
    material: glowing(color(0.6, 0.8, 0.97)),
  }),
  new Sphere({
    transform: scaling(18, 18, 1).translate(120, 70, 390),
    material: glowing(color(1, 0.97, 0.75)),
  }),
  // Two islands, a buoy, a ball and a parasol.
  pebble(scaling(22, 9, 12).translate(-25, -2, 110), GREEN),
  pebble(scaling(14, 5, 9).translate(-4, -1.5, 100), GREEN),
  pebble(scaling(0.4, 0.4, 0.4).translate(5.5, 0.1, 9), RED),
  pebble(scaling(0.35, 0.35, 0.35).translate(0.6, 0.42, -3), color(0.5, 0.3, 0.7)),
  pebble(scaling(0.05, 1.6, 0.05).translate(-1.6, 1.2, -2), WHITE),
  pebble(scaling(1.4, 0.25, 1.4).rotateZ(-0.2).translate(-1.6, 2.4, -2), RED),
];

const world = new World({ lights: [new PointLight(point(60, 90, -50), WHITE)], objects });
const [from, to, up] = [point(0, 3, -10), point(0, 1.7, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 1, { transform: viewTransform(from, to, up) });

export default { camera, world };
