// Project 16, one way to do it: three dice with all their pips, and with rounded edges.
import { Camera, color, Csg, Cube, Cylinder, Group, identity, Plane, point } from "../../../src";
import { PointLight, rotationX, rotationY, rotationZ, scaling, Sphere } from "../../../src";
import { vector, viewTransform, World, type Color, type Shape, type Transform } from "../../../src";

const QUARTER = Math.PI / 2;

// The turn that takes the top to each face, and its pips as places on a grid of 3 × 3, from 0 to 8.
const FACES: [Transform, number[]][] = [
  [identity(), [4]],
  [rotationX(-QUARTER), [0, 8]],
  [rotationZ(-QUARTER), [0, 4, 8]],
  [rotationZ(QUARTER), [0, 2, 6, 8]],
  [rotationX(QUARTER), [0, 2, 4, 6, 8]],
  [rotationX(2 * QUARTER), [0, 2, 3, 5, 6, 8]],
];

function pip(place: number): Sphere {
  const [x, z] = [place % 3, Math.floor(place / 3)].map((step) => 0.46 * (step - 1));
  return new Sphere({ transform: scaling(0.2, 0.2, 0.2).translate(x, 1.08, z) });
}

function body(): Shape {
  // The cube's corners are √3 from its centre, and its edges √2. Each of these trims a little off.
  const ball = new Sphere({ transform: scaling(1.52, 1.52, 1.52) });
  const rods = [identity(), rotationX(QUARTER), rotationZ(QUARTER)].map((turn) => {
    const transform = turn.times(scaling(1.34, 1, 1.34));
    return new Cylinder({ transform, minimum: -2, maximum: 2, closed: true });
  });
  return [ball, ...rods].reduce<Shape>(
    (rest, next) => new Csg("intersection", rest, next),
    new Cube(),
  );
}

function die(transform: Transform, tint: Color, pipTint: Color): Csg {
  // No two pips overlap, so a group will do in place of a union.
  const pips = new Group({
    material: { color: pipTint, ambient: 0.5, specular: 0 },
    children: FACES.map(
      ([turn, places]) => new Group({ transform: turn, children: places.map(pip) }),
    ),
  });
  const material = { color: tint, ambient: 0.25, specular: 0.5, shininess: 60 };
  return new Csg("difference", body(), pips, { transform, material });
}

const [IVORY, BLACK] = [color(0.98, 0.94, 0.85), color(0.05, 0.05, 0.1)];
const world = new World({
  lights: [new PointLight(point(-5, 12, -10), color(1, 1, 1))],
  objects: [
    new Plane({ material: { color: color(0.06, 0.4, 0.33), ambient: 0.35, specular: 0 } }),
    die(
      rotationX(2 * QUARTER)
        .rotateY(0.5)
        .translate(-2, 1, -0.4),
      color(0.96, 0.3, 0.25),
      IVORY,
    ),
    die(rotationZ(QUARTER).rotateY(-0.6).translate(1.7, 1, -1), IVORY, BLACK),
    die(rotationY(2.4).translate(0.3, 1, 2.6), color(1, 0.74, 0.22), BLACK),
  ],
});
const [from, to, up] = [point(0, 9, -11), point(0, 0.9, 0.2), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.5, { transform: viewTransform(from, to, up) });

export default { camera, world };
