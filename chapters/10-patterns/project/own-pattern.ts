// Project 10: a pattern of your own.
//
// A pattern is a class with one method. Make `Dots` into polka dots: find where the point is within
// its unit square, and how far that is from the square's middle. Then write a second class, for
// bricks: rows by y, with every other row slid along by half a brick, and mortar where the
// fractional part of either coordinate is small.
//
//     npx rtc-kit render projects/10-own-pattern.ts    draws it into out/, once chapter 10 passes
//     npx rtc-kit solution project 10                  shows one way to do it
//
// Harder:
// - Wood: a gradient by the distance from the y axis, with a little Math.sin added to the distance.
// - A beach ball: choose the colour by the angle Math.atan2(z, x).
// - A pattern that holds another, and bends it: add a wave to the point before you hand it on.
import { Camera, color, Pattern, Plane, point, PointLight, rotationX, scaling } from "../../../src";
import { Sphere, translation, vector, viewTransform, World } from "../../../src";
import type { Color, Point } from "../../../src";

class Dots extends Pattern {
  colorAt({ x, z }: Point): Color {
    // So far there is one dot, at the origin.
    return Math.hypot(x, z) < 0.3 ? color(1, 0.95, 0.85) : color(0.08, 0.5, 0.55);
  }
}

const floor = new Plane({ material: { pattern: new Dots(), ambient: 0.3, specular: 0 } });
const wall = new Plane({ transform: rotationX(-Math.PI / 2).translate(0, 0, 3) });
const ball = new Sphere({ transform: translation(-1.3, 1, 0.5) });

const world = new World({
  lights: [new PointLight(point(-5, 8, -8), color(1, 1, 1))],
  objects: [floor, wall, ball],
});
const [from, to, up] = [point(0, 3.5, -7), point(0, 0.9, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.85, { transform: viewTransform(from, to, up) });

export default { camera, world };
