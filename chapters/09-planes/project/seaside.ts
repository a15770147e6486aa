// Project 9: the seaside.
//
// The sea is a level plane. Add a beach: another plane, tilted a little, so that it comes up out of
// the water. The shore is where the two cross, and you need not work it out. Stand a third plane far
// away as the sky, with only ambient light. Then add islands, which are spheres sunk in the sea, a
// sun and a parasol.
//
//     npx rtc-kit render projects/09-seaside.ts    draws it into out/, once chapter 9 passes
//     npx rtc-kit solution project 9               shows one way to do it
//
// Harder:
// - Add a line of foam: a white plane that is a little less steep than the beach.
// - Make the sky a ceiling, below the light. Why does everything go dark, and what cures it?
// - Build a room with six walls from one wall, turned six ways, and look down into it.
import { Camera, color, Plane, point, PointLight, rotationX, rotationZ } from "../../../src";
import { scaling, Sphere, translation, vector, viewTransform, World } from "../../../src";

const sea = new Plane({ material: { color: color(0.05, 0.5, 0.65), ambient: 0.4, specular: 0 } });
const buoy = new Sphere({
  transform: translation(2, 0, 4),
  material: { color: color(1, 0.3, 0.2) },
});

const world = new World({
  lights: [new PointLight(point(60, 90, -50), color(1, 1, 1))],
  objects: [sea, buoy],
});
const [from, to, up] = [point(0, 3, -10), point(0, 1.7, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 1, { transform: viewTransform(from, to, up) });

export default { camera, world };
