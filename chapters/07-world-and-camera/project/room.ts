// Project 7: a room, and something to stand in it.
//
// The sphere is your only shape, but a sphere scaled very wide and very thin makes a fine floor.
// Stand two more on edge as walls that meet in a corner. Then furnish the room: a snowman, a
// caterpillar, a bowl of fruit. Remember to scale first, then turn, and move last.
//
//     npx rtc-kit render projects/07-room.ts    draws it into out/, once chapter 7 passes
//     npx rtc-kit watch                         draws it again on every save
//     npx rtc-kit solution project 7            shows one way to do it
//
// Harder:
// - Add a second light, dim and blue, from the other side. Then look down from the ceiling:
//   what must happen to the camera's up vector?
// - Everything seems to float. Draw the room again after chapter 8, and see what was missing.
import { Camera, color, point, PointLight, scaling, Sphere } from "../../../src";
import { translation, vector, viewTransform, World } from "../../../src";

const floor = new Sphere({
  transform: scaling(20, 0.01, 20),
  material: { color: color(0.8, 0.6, 0.45), specular: 0 },
});
const ball = new Sphere({ transform: translation(0, 1, 0) });

const world = new World({
  lights: [new PointLight(point(-4, 7, -8), color(1, 1, 1))],
  objects: [floor, ball],
});
const [from, to, up] = [point(0, 2.5, -8), point(0, 1.4, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.8, { transform: viewTransform(from, to, up) });

// From now on a project can export a scene, and the kit draws it with your `render` on every core.
export default { camera, world };
