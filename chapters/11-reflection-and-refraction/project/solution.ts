// Project 11, one way to do it: a red ball and a hollow glass one, between two facing mirrors.
import { Camera, CheckersPattern, color, Plane, point, PointLight } from "../../../src";
import { rotationX, scaling, Sphere, vector, viewTransform, World } from "../../../src";
import type { MaterialOptions } from "../../../src";

function mirrorAt(z: number): Plane {
  // A trace of its own colour builds up with each bounce, so the distance looks hazy.
  const material = { color: color(0.5, 1, 1.1), diffuse: 0, specular: 0, reflective: 0.85 };
  return new Plane({ transform: rotationX(Math.PI / 2).translate(0, 0, z), material });
}

function ball(radius: number, x: number, y: number, z: number, material: MaterialOptions): Sphere {
  return new Sphere({ transform: scaling(radius, radius, radius).translate(x, y, z), material });
}

const glass = { color: color(0, 0, 0), reflective: 1, transparency: 1, refractiveIndex: 1.5 };
const shell = ball(0.7, 1.9, 0.7, -0.2, glass);
const hollow = ball(0.6, 1.9, 0.7, -0.2, { ...glass, refractiveIndex: 1 });
shell.castsShadow = hollow.castsShadow = false;

const tiles = new CheckersPattern(color(0.95, 0.9, 0.8), color(0.2, 0.3, 0.5), {
  transform: scaling(1.5, 1.5, 1.5),
});

const world = new World({
  lights: [new PointLight(point(3, 9, -2.5), color(1, 1, 1))],
  objects: [
    new Plane({ material: { pattern: tiles, ambient: 0.5, diffuse: 0.45, specular: 0 } }),
    mirrorAt(1.5),
    mirrorAt(-4),
    ball(0.8, -0.6, 0.8, 0, { color: color(1, 0.35, 0.3), ambient: 0.25 }),
    shell,
    hollow,
  ],
});
const [from, to, up] = [point(2.2, 2.2, -3.9), point(0, 0.9, 2), vector(0, 1, 0)];
const camera = new Camera(400, 225, 1.3, { transform: viewTransform(from, to, up) });

export default { camera, world };
