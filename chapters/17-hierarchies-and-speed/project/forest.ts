// Project 17: a forest.
//
// Here is one pine, of four triangles. Plant a thousand or more, each in a place and of a size and
// a green of its own. Math.random() is seeded, so the forest is the same every time. Leave a
// clearing or a lake, to give the eye somewhere to rest. You need not sort anything into groups.
//
//     npx rtc-kit render projects/17-forest.ts --stats    draws it, once chapter 17 passes
//     npx rtc-kit solution project 17                     shows one way to do it
//
// Harder:
// - Plant 100 trees, then 1,000, then 10,000, and note the box tests that --stats reports. Guess
//   the third number before you see it.
// - Grow each tree by recursion: a branch is a cylinder, with three smaller branches at its tip.
import { Camera, color, Plane, point, PointLight, Triangle, vector } from "../../../src";
import { viewTransform, World, type Color, type Point } from "../../../src";

function pine(x: number, z: number, height: number, tint: Color): Triangle[] {
  const [tip, radius] = [point(x, height, z), 0.3 * height];
  const foot = (corner: number): Point => {
    const angle = (corner * Math.PI) / 2;
    return point(x + radius * Math.cos(angle), 0, z + radius * Math.sin(angle));
  };
  const material = { color: tint, ambient: 0.3, specular: 0 };
  return [0, 1, 2, 3].map((side) => new Triangle(tip, foot(side), foot(side + 1), { material }));
}

const ground = new Plane({ material: { color: color(0.9, 0.92, 1), ambient: 0.4, specular: 0 } });
// Your loop goes here.
const trees = pine(0, 0, 3, color(0.1, 0.5, 0.35));

const world = new World({
  lights: [new PointLight(point(-900, 500, -300), color(1, 0.95, 0.85))],
  objects: [ground, ...trees],
});
const [from, to, up] = [point(0, 12, -24), point(0, 0, 0), vector(0, 1, 0)];
const camera = new Camera(400, 225, 0.9, { transform: viewTransform(from, to, up) });

export default { camera, world };
