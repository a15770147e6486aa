// Project 20: a photograph, with shallow focus and something in motion.
//
// Here is a billiard table, as a pinhole sees it in an instant. Choose your subject, and give the
// camera an `aperture` and a `focalDistance` so that only the subject is sharp. Put some things well
// in front of it and far behind. Then wrap one ball in `new Moving(ball, { travel: … })`.
//
//     npx rtc-kit render projects/20-photograph.ts    draws it into out/, once chapter 20 passes
//     npx rtc-kit solution project 20                 shows one way to do it
//
// Compose with few samples, and add --samples 100 for the final picture.
//
// Harder:
// - Make the ball roll, not slide. Its `spin` is the distance that it travels over its radius.
// - Pan with the ball: keep it still, and move everything else the other way.
// - Hang small, very bright balls far behind, and see what shape they take.
import { Camera, color, Moving, Plane, point, PointLight, Sphere } from "../../../src";
import { translation, vector, viewTransform, World } from "../../../src";

const cloth = new Plane({ material: { color: color(0.05, 0.45, 0.3), specular: 0 } });
const subject = new Sphere({
  transform: translation(1.2, 1, 0),
  material: { color: color(0.95, 0.25, 0.2) },
});
const ball = new Sphere({ transform: translation(-2.6, 1, 0) });

const world = new World({
  lights: [new PointLight(point(-20, 60, -40), color(1, 1, 1))],
  objects: [cloth, subject, ball],
});
const [from, to, up] = [point(0, 3.5, -12), point(0, 1.2, 0), vector(0, 1, 0)];
const camera = new Camera(360, 200, 0.75, { transform: viewTransform(from, to, up), samples: 4 });

export default { camera, world };
