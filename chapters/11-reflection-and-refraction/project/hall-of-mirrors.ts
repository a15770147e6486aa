// Project 11: a hall of mirrors.
//
// Here are a floor, a ball, and one mirror behind it. Stand a second mirror behind the camera, so
// that the two face each other, and the ball becomes a row of balls. Keep the light between them.
// Then add a hollow glass ball: a sphere of glass, with a slightly smaller one of air inside it.
//
//     npx rtc-kit render projects/11-hall-of-mirrors.ts              draws it into out/
//     npx rtc-kit render projects/11-hall-of-mirrors.ts --depth 12   allows more bounces
//     npx rtc-kit solution project 11                                shows one way to do it
//
// Harder:
// - Turn one mirror by a degree or two. Which way does the row bend?
// - Make a kaleidoscope: three mirrors at 60° to each other, with the camera looking along them.
import { Camera, CheckersPattern, color, Plane, point, PointLight } from "../../../src";
import { rotationX, Sphere, translation, vector, viewTransform, World } from "../../../src";

// A mirror has almost no colour of its own.
const silver = { color: color(0, 0, 0), specular: 0, reflective: 0.85 };
const tiles = new CheckersPattern(color(0.95, 0.9, 0.8), color(0.2, 0.3, 0.5));

const world = new World({
  lights: [new PointLight(point(-3, 9, -2), color(1, 1, 1))],
  objects: [
    new Plane({ material: { pattern: tiles, specular: 0 } }),
    new Plane({ transform: rotationX(Math.PI / 2).translate(0, 0, 2), material: silver }),
    new Sphere({ transform: translation(0, 1, 0), material: { color: color(1, 0.35, 0.3) } }),
  ],
});
const [from, to, up] = [point(3, 2.5, -3.9), point(0, 1, 2), vector(0, 1, 0)];
const camera = new Camera(400, 225, 1.3, { transform: viewTransform(from, to, up) });

export default { camera, world };
