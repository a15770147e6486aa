// Project 14, one way to do it: three dancing robots, from one function.
import { Camera, color, Cube, Cylinder, Group, Plane, point, PointLight } from "../../../src";
import { rotationX, rotationY, rotationZ, scaling, Sphere, vector } from "../../../src";
import { viewTransform, World, type Color, type Shape } from "../../../src";

/** The angles of a limb's two joints. */
type Bend = [upper: number, lower: number];

const STEEL = { color: color(0.8, 0.82, 0.88), ambient: 0.25 };

function ball(radius: number, x: number, y: number, z: number, tint?: Color): Sphere {
  const transform = scaling(radius, radius, radius).translate(x, y, z);
  return new Sphere({ transform, material: tint && { color: tint, ambient: 0.6 } });
}

/** A joint at the origin, and a bone that hangs 1 below it. */
function bone(): Shape[] {
  const transform = scaling(0.12, 1, 0.12);
  return [
    ball(0.21, 0, 0, 0),
    new Cylinder({ transform, minimum: -1, maximum: 0, material: STEEL }),
  ];
}

function limb(x: number, y: number, [upper, lower]: Bend): Group {
  const end = new Group({
    transform: rotationZ(lower).translate(0, -1, 0),
    children: [...bone(), ball(0.27, 0, -1, 0)],
  });
  return new Group({ transform: rotationZ(upper).translate(x, y, 0), children: [...bone(), end] });
}

function head(tilt: number): Group {
  const eyes = [-0.2, 0.2].map((x) => ball(0.12, x, 0.55, -0.38, color(1, 1, 1)));
  const skull = new Cube({ transform: scaling(0.48, 0.36, 0.38).translate(0, 0.52, 0) });
  return new Group({
    transform: rotationZ(tilt).translate(0, 0.8, 0),
    children: [ball(0.2, 0, 0.05, 0), skull, ball(0.12, 0, 0.98, 0), ...eyes],
  });
}

function robot(x: number, tint: Color, tilt: number, arms: Bend[], legs: Bend[]): Group {
  const figure = new Group({
    // Every part that has no material of its own takes this one.
    material: { color: tint, ambient: 0.25, specular: 0.4 },
    children: [
      new Cube({ transform: scaling(0.6, 0.8, 0.4) }),
      head(tilt),
      ...arms.map((bend, side) => limb(side ? 0.78 : -0.78, 0.6, bend)),
      ...legs.map((bend, side) => limb(side ? 0.35 : -0.35, -0.9, bend)),
    ],
  });
  // Its box says how far down its lower foot reaches.
  figure.transform = rotationY(0.3).translate(x, -figure.bounds.min.y, 0);
  return figure;
}

const matte = { ambient: 0.35, diffuse: 0.7, specular: 0 };
const world = new World({
  lights: [new PointLight(point(-6, 12, -12), color(1, 1, 1))],
  objects: [
    new Plane({ material: { ...matte, color: color(0.95, 0.9, 0.8) } }),
    new Plane({
      transform: rotationX(Math.PI / 2).translate(0, 0, 12),
      material: { ...matte, color: color(0.12, 0.2, 0.4) },
    }),
    robot(
      -3.7,
      color(0.96, 0.34, 0.28),
      0.25,
      [
        [-2, -1],
        [0.7, -1.5],
      ],
      [
        [-0.2, 0.2],
        [0.3, -0.3],
      ],
    ),
    robot(
      0,
      color(1, 0.74, 0.22),
      0,
      [
        [-2.3, -0.4],
        [2.3, 0.4],
      ],
      [
        [-0.8, 1],
        [0.8, -1],
      ],
    ),
    robot(
      3.7,
      color(0.08, 0.62, 0.62),
      -0.3,
      [
        [-0.7, 1.4],
        [1.7, 1.2],
      ],
      [
        [0, 0],
        [1.3, -1.5],
      ],
    ),
  ],
});
const [from, to, up] = [point(0, 4.5, -16), point(0, 2.5, 0), vector(0, 1, 0)];
const camera = new Camera(480, 270, 0.76, { transform: viewTransform(from, to, up) });

export default { camera, world };
