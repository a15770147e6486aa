// Project 13, one way to do it: a lighthouse at dusk, turned from cones and cylinders.
import { Camera, color, Cone, Cylinder, Plane, point, PointLight, scaling } from "../../../src";
import { Sphere, vector, viewTransform, World, type Color, type Shape } from "../../../src";

const [RED, WHITE, IRON] = [color(0.9, 0.2, 0.18), color(1, 0.97, 0.9), color(0.2, 0.2, 0.26)];
const LAMP = color(1, 0.85, 0.35);
const FLAT = { ambient: 1, diffuse: 0, specular: 0 };

/** A solid piece round the y axis, with the radius r0 at the height y0, and r1 at y1. */
function piece(y0: number, r0: number, y1: number, r1: number, tint: Color): Shape {
  const solid = { closed: true, material: { color: tint, ambient: 0.3, specular: 0.2 } };
  if (r0 === r1) {
    return new Cylinder({ ...solid, minimum: y0, maximum: y1, transform: scaling(r0, 1, r0) });
  }
  // The radius changes by `slope` for each unit of height, and so is 0 at the height `tip`.
  const slope = (r1 - r0) / (y1 - y0);
  const tip = y0 - r0 / slope;
  const transform = scaling(Math.abs(slope), 1, Math.abs(slope)).translate(0, tip, 0);
  return new Cone({ ...solid, minimum: y0 - tip, maximum: y1 - tip, transform });
}

const bands = [0, 1, 2, 3, 4].map((i) =>
  piece(0.6 + 0.9 * i, 1 - 0.08 * i, 1.5 + 0.9 * i, 0.92 - 0.08 * i, i % 2 ? WHITE : RED),
);
const lantern = piece(5.3, 0.42, 6.1, 0.42, LAMP);
lantern.material.ambient = 0.9;

const beam = new Cone({
  minimum: 0,
  maximum: 30,
  transform: scaling(0.11, 1, 0.11)
    .rotateZ(-Math.PI / 2)
    .translate(0, 5.7, 0),
  material: { ...FLAT, color: LAMP, ambient: 0.2, transparency: 1 },
  castsShadow: false,
});

const world = new World({
  lights: [new PointLight(point(-30, 25, -30), color(1, 0.95, 0.85))],
  objects: [
    new Sphere({
      transform: scaling(500, 500, 500),
      material: { ...FLAT, color: color(0.2, 0.22, 0.45) },
    }),
    new Plane({ material: { ...FLAT, color: color(0.02, 0.08, 0.16), reflective: 0.35 } }),
    piece(-0.1, 2.8, 0.6, 1.9, color(0.4, 0.38, 0.36)),
    ...bands,
    piece(5.1, 0.6, 5.3, 0.95, IRON),
    lantern,
    piece(6.1, 0.7, 6.9, 0, RED),
    beam,
  ],
});
const [from, to, up] = [point(1.5, 4, -18), point(1.5, 3, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.7, { transform: viewTransform(from, to, up) });

export default { camera, world };
