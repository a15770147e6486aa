// Project 8, one way to do it: nine pebbles in the air, whose shadow is a rabbit.
import { Camera, color, point, PointLight, scaling, Sphere } from "../../../src";
import { vector, viewTransform, World, type Transform } from "../../../src";

const lamp = point(-7, 2, -9);
const wall = new Sphere({
  transform: scaling(40, 40, 0.01),
  material: { color: color(1, 0.85, 0.6), ambient: 0.15, specular: 0 },
});

/** An oval on the wall, as its shadow should be. */
function oval(x: number, y: number, wide: number, high: number, turn = 0): Transform {
  return scaling(wide, high, 0.6 * Math.min(wide, high))
    .rotateZ(turn)
    .translate(x, y, 0);
}

/** Scaling about the lamp keeps every point on its own line from the lamp, so the shadow stays. */
function towardsLamp(piece: Transform, fraction: number): Transform {
  return piece
    .translate(-lamp.x, -lamp.y, -lamp.z)
    .scale(fraction, fraction, fraction)
    .translate(lamp.x, lamp.y, lamp.z);
}

// Each piece, and how far along the way from the lamp to the wall it hangs.
const rabbit: [Transform, number][] = [
  [oval(0, 1.4, 1.35, 1.05, 0.4), 0.5], // body
  [oval(0.85, 1.8, 0.6, 0.85), 0.62], // chest
  [oval(1.35, 2.85, 0.75, 0.52, -0.35), 0.42], // head
  [oval(0.95, 4, 0.22, 0.95, 0.1), 0.6], // ears
  [oval(0.4, 3.8, 0.22, 0.95, 0.65), 0.47],
  [oval(-1.45, 0.95, 0.36, 0.36), 0.45], // tail
  [oval(0, 0.35, 0.95, 0.22), 0.66], // hind foot
  [oval(1.1, 0.8, 0.2, 0.65, 0.15), 0.38], // front leg and paw
  [oval(1.35, 0.27, 0.36, 0.15), 0.56],
];
const pieces = rabbit.map(
  ([piece, fraction], index) =>
    new Sphere({
      transform: towardsLamp(piece, fraction),
      material: { color: color(0.1 + index / 10, 0.6 - index / 25, 0.65), ambient: 0.3 },
    }),
);

const world = new World({
  lights: [new PointLight(lamp, color(1, 1, 1))],
  objects: [wall, ...pieces],
});
const [from, to, up] = [point(1, 3, -14), point(-2, 2.4, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.75, { transform: viewTransform(from, to, up) });

export default { camera, world };
