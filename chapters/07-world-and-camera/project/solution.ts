// Project 7, one way to do it: a snowman in the corner of a room, all of it spheres.
import { Camera, color, point, PointLight, scaling, Sphere } from "../../../src";
import { vector, viewTransform, World, type Color, type Transform } from "../../../src";

const [SNOW, COAL] = [color(0.95, 0.95, 1), color(0.08, 0.08, 0.1)];

function matte(transform: Transform, tint: Color): Sphere {
  return new Sphere({ transform, material: { color: tint, ambient: 0.12, specular: 0 } });
}

function ball(radius: number, x: number, y: number, z: number, tint: Color): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y, z);
  return new Sphere({ transform, material: { color: tint, diffuse: 0.8, specular: 0.3 } });
}

// A wall is the floor stood on edge, pushed back, and then swung round the middle of the room.
const slab = scaling(20, 0.01, 20);
const wall = slab.rotateX(Math.PI / 2).translate(0, 0, 3);
const room = [
  matte(slab, color(0.8, 0.6, 0.45)),
  matte(wall.rotateY(-Math.PI / 4), color(0.35, 0.65, 0.7)),
  matte(wall.rotateY(Math.PI / 4), color(0.35, 0.65, 0.7)),
];

const snowman = [
  ball(0.9, 0, 0.8, 0, SNOW),
  ball(0.65, 0, 1.95, 0, SNOW),
  ball(0.45, 0, 2.85, 0, SNOW),
  // Eyes, buttons and a carrot.
  ...[-0.16, 0.16].map((x) => ball(0.055, x, 2.97, -0.4, COAL)),
  ...[1.75, 2, 2.25].map((y) => ball(0.07, 0, y, -0.61, COAL)),
  matte(scaling(0.07, 0.07, 0.4).rotateY(0.5).translate(-0.05, 2.82, -0.45), color(1, 0.45, 0.1)),
  // Each arm is a long thin sphere, raised a little and moved out to its shoulder.
  ...[-1, 1].map((side) =>
    matte(
      scaling(0.7, 0.04, 0.04)
        .rotateZ(0.5 * side)
        .translate(side, 2.4, 0),
      color(0.35, 0.2, 0.1),
    ),
  ),
];

const world = new World({
  lights: [
    new PointLight(point(-4, 7, -8), color(1, 0.95, 0.85)),
    new PointLight(point(7, 3, -6), color(0.12, 0.15, 0.28)),
  ],
  objects: [...room, ...snowman, ball(0.4, 1.7, 0.4, -0.6, color(0.95, 0.25, 0.2))],
});
const [from, to, up] = [point(0, 2.5, -8), point(0, 1.4, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.8, { transform: viewTransform(from, to, up) });

export default { camera, world };
