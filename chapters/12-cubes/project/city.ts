// Project 12: a city of boxes.
//
// Here is one block on a plain. Finish `block`, so that it takes a position, a width, a depth and a
// height, and stands on the ground. Remember that the cube is 2 across, with its middle at the
// origin. Then lay out streets with two loops, and let the buildings grow taller towards the centre.
//
//     npx rtc-kit render projects/12-city.ts    draws it into out/, once chapter 12 passes
//     npx rtc-kit solution project 12           shows one way to do it
//
// Harder:
// - Give the buildings storeys with a StripePattern, turned so that its stripes are level.
// - Add a tower of glass, or a harbour that reflects the skyline.
// - Time it with 25 buildings, and with 400. Chapters 14 and 17 are about that.
import { Camera, color, Cube, Plane, point, PointLight, translation } from "../../../src";
import { vector, viewTransform, World } from "../../../src";

function block(x: number, z: number): Cube {
  return new Cube({ transform: translation(x, 1, z), material: { color: color(1, 0.7, 0.3) } });
}

const world = new World({
  lights: [new PointLight(point(-300, 400, -100), color(1, 0.95, 0.85))],
  objects: [new Plane({ material: { color: color(0.3, 0.35, 0.5) } }), block(0, 0)],
});
const [from, to, up] = [point(-11, 11, -16), point(0, 1.3, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.7, { transform: viewTransform(from, to, up) });

export default { camera, world };
