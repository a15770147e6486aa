// Project 18, one way to do it: a sitter in a beret, with key, fill, rim and backdrop lights.
import { AreaLight, Camera, color, Group, Plane, point, rotationX, rotationY } from "../../../src";
import { scaling, Sphere, SpotLight, vector, viewTransform, World } from "../../../src";
import type { Color, Transform } from "../../../src";

const [SKIN, WOOL, RED] = [color(0.9, 0.66, 0.52), color(0.12, 0.16, 0.3), color(0.75, 0.13, 0.15)];
const DARK = color(0.1, 0.06, 0.05);

function part(transform: Transform, tint: Color, specular = 0): Sphere {
  const material = { color: tint, ambient: 0.03, specular, shininess: 60 };
  return new Sphere({ transform, material });
}

const head = new Group({
  transform: rotationY(0.3).rotateZ(0.06),
  children: [
    part(scaling(0.8, 1, 0.85), SKIN),
    part(scaling(0.13, 0.22, 0.25).translate(0, -0.1, -0.82), SKIN),
    part(scaling(0.18, 0.04, 0.08).translate(0, -0.52, -0.69), RED),
    part(scaling(0.98, 0.33, 0.98).translate(0, 0.8, 0).rotateZ(-0.25), RED),
    ...[-1, 1].flatMap((side) => [
      part(scaling(0.1, 0.2, 0.14).translate(0.8 * side, 0, 0), SKIN),
      part(scaling(0.09, 0.11, 0.09).translate(0.3 * side, 0.14, -0.74), DARK, 2),
    ]),
  ],
});
const neck = part(scaling(0.36, 0.8, 0.36).translate(0, -1, 0.1), SKIN);
const shoulders = part(scaling(1.5, 0.9, 0.7).translate(0, -2.1, 0.1), WOOL);
const backdrop = new Plane({
  transform: rotationX(Math.PI / 2).translate(0, 0, 4),
  material: { color: color(0.15, 0.3, 0.4), ambient: 0.03, specular: 0 },
});

const [across, upwards] = [vector(2, 0, -2), vector(0, 3, 0)];
const cells = { usteps: 7, vsteps: 7 };
const key = new AreaLight(point(-6.5, 1, -3), across, upwards, color(1.05, 0.97, 0.85), cells);
const fill = new AreaLight(point(4, -1, -7), vector(2, 0, 2), upwards, color(0.14, 0.17, 0.25));
const rim = new SpotLight(point(4, 2.5, 3.5), point(0, 0, 0), color(0.9, 1, 1.3), { angle: 0.45 });
const halo = new SpotLight(point(0, -3, 1.2), point(0.3, -0.4, 4), color(1.6, 1.6, 1.5), {
  angle: 0.6,
  innerAngle: 0,
});

const world = new World({
  lights: [key, fill, rim, halo],
  objects: [backdrop, head, neck, shoulders],
});
const [from, to, up] = [point(0, 0, -8), point(0, -0.3, 0), vector(0, 1, 0)];
const camera = new Camera(260, 300, 0.46, { transform: viewTransform(from, to, up) });

export default { camera, world };
