// Project 13: a lighthouse.
//
// Here are the sea and a plain tower. Make the tower taper, by cutting a piece from a long thin
// cone, well away from its tip. Paint it in bands, and add a gallery, a lantern, a roof and a rock.
// A function that makes a piece from its two heights and its two radii will do nearly all of it.
//
//     npx rtc-kit render projects/13-lighthouse.ts    draws it into out/, once chapter 13 passes
//     npx rtc-kit solution project 13                 shows one way to do it
//
// Harder:
// - Put a railing of thin cylinders round the gallery.
// - Add the beam: a long transparent cone on its side, with a refractive index of 1 and no shadow.
// - With the same function, turn a chess piece or a rocket from a list of heights and radii.
import { Camera, color, Cylinder, Plane, point, PointLight } from "../../../src";
import { vector, viewTransform, World } from "../../../src";

const sea = new Plane({ material: { color: color(0.05, 0.2, 0.35), reflective: 0.4 } });
const tower = new Cylinder({ minimum: 0, maximum: 5, closed: true });

const world = new World({
  lights: [new PointLight(point(-30, 25, -30), color(1, 0.95, 0.85))],
  objects: [sea, tower],
});
const [from, to, up] = [point(0, 4, -18), point(0, 3, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.7, { transform: viewTransform(from, to, up) });

export default { camera, world };
