// Project 8: a shadow puppet.
//
// Hang a jumble of spheres in the air, so that their shadow on the wall is an animal. Design the
// animal flat on the wall first, at z = 0. Then slide each piece towards the lamp, and shrink it as
// it goes, so that its shadow stays the same: move the lamp to the origin, scale by a fraction, and
// move back. Give each piece a fraction of its own.
//
//     npx rtc-kit render projects/08-shadow-puppet.ts    draws it into out/, once chapter 8 passes
//     npx rtc-kit solution project 8                     shows one way to do it
//
// Harder:
// - Put the camera at the lamp. What do the pieces look like from there, and where is the shadow?
// - Add a second lamp of another colour, and pieces that throw a second animal.
// - Swap the lamp for twenty dim ones, close together, and look at the shadow's edge.
import { Camera, color, point, PointLight, scaling, Sphere } from "../../../src";
import { vector, viewTransform, World, type Transform } from "../../../src";

const lamp = point(-7, 2, -9);
const wall = new Sphere({
  transform: scaling(40, 40, 0.01),
  material: { color: color(1, 0.85, 0.6), ambient: 0.15, specular: 0 },
});

// So far there is one piece, and its shadow is wherever it happens to fall.
const piece = new Sphere({ transform: scaling(0.6, 0.4, 0.2).translate(-3.5, 2, -4.5) });

const world = new World({ lights: [new PointLight(lamp, color(1, 1, 1))], objects: [wall, piece] });
const [from, to, up] = [point(1, 3, -14), point(-2, 2.4, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.75, { transform: viewTransform(from, to, up) });

export default { camera, world };
