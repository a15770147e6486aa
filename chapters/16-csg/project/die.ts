// Project 16: a die.
//
// Round off a cube's corners by intersecting it with a sphere. Then cut the 21 pips out of it, each
// with a small ball that is sunk a little way into a face. Opposite faces add up to 7. Make each
// face's pips on top of the cube, in a group, and turn that group to its side.
//
//     npx rtc-kit render projects/16-die.ts    draws it into out/, once chapter 16 passes
//     npx rtc-kit solution project 16          shows one way to do it
//
// Harder:
// - Throw several dice, and make one of coloured glass.
// - Round the edges too, by intersecting with three cylinders, one along each axis.
// - Carve something else: a mug, a padlock, a nut and its washer.
import { Camera, color, Csg, Cube, Group, Plane, point, PointLight } from "../../../src";
import { rotationX, rotationY, rotationZ, scaling, Sphere } from "../../../src";
import { vector, viewTransform, World } from "../../../src";

const body = new Cube({ material: { color: color(0.95, 0.3, 0.25) } });
// A hollow is lined with the surface of what cut it, so this pip is white.
const pip = new Sphere({ transform: scaling(0.2, 0.2, 0.2).translate(0, 1.06, 0) });
const die = new Csg("difference", body, pip, { transform: rotationY(0.6).translate(0, 1, 0) });

const world = new World({
  lights: [new PointLight(point(-5, 10, -8), color(1, 1, 1))],
  objects: [new Plane(), die],
});
const [from, to, up] = [point(0, 6, -8), point(0, 0.9, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.6, { transform: viewTransform(from, to, up) });

export default { camera, world };
