// Project 23, one way to do it: a globe lamp on two books, in the corner of a room at night.
import { Camera, color, Cube, PathIntegrator, PLAIN_SAMPLING, Plane, point } from "../../../src";
import { rotationX, rotationZ, scaling, Sphere, vector, viewTransform, World } from "../../../src";
import type { Color, MaterialOptions } from "../../../src";

const matte = (albedo: Color): MaterialOptions => ({ color: albedo, diffuse: 1, specular: 0 });

function ball(radius: number, x: number, y: number, z: number, material: MaterialOptions): Sphere {
  return new Sphere({ transform: scaling(radius, radius, radius).translate(x, y, z), material });
}

function book(y: number, turn: number, cover: Color): Cube[] {
  const slab = (wide: number, high: number, up: number, tint: Color): Cube =>
    new Cube({
      transform: scaling(wide, high, wide - 0.3)
        .rotateY(turn)
        .translate(-1.1, y + up, 0.6),
      material: matte(tint),
    });
  const pages = slab(1.2, 0.14, 0.17, color(0.9, 0.85, 0.7));
  return [pages, slab(1.26, 0.025, 0.025, cover), slab(1.26, 0.025, 0.315, cover)];
}

const room = [
  new Plane({ material: matte(color(0.62, 0.42, 0.25)) }),
  new Plane({
    transform: rotationX(Math.PI / 2).translate(0, 0, 2.6),
    material: matte(color(0.1, 0.34, 0.42)),
  }),
  new Plane({
    transform: rotationZ(Math.PI / 2).translate(-3.2, 0, 0),
    material: matte(color(0.8, 0.75, 0.68)),
  }),
];

const things = [
  ...book(0, 0.15, color(0.6, 0.06, 0.05)),
  ...book(0.34, -0.2, color(0.05, 0.12, 0.4)),
  // The lamp is large, which keeps the shadows soft and the caustic smooth.
  ball(0.85, -1.1, 1.52, 0.6, { emission: color(6, 4, 1.9), diffuse: 0, specular: 0 }),
  ball(0.5, 0.9, 0.501, -0.8, { transparency: 1, refractiveIndex: 1.5, specular: 0 }),
  ball(0.65, 1.8, 0.65, 1, { metal: true, color: color(0.95, 0.64, 0.54), roughness: 0.08 }),
];

const world = new World({ sky: color(0.05, 0.07, 0.14), objects: [...room, ...things] });
const camera = new Camera(240, 150, 0.8, {
  transform: viewTransform(point(2, 2.9, -7), point(0, 1, 0), vector(0, 1, 0)),
  integrator: new PathIntegrator(PLAIN_SAMPLING),
  samples: 128,
  toneMap: "filmic",
});

export default { camera, world };
