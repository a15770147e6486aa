// Project 23: a scene of your own, by paths.
//
// Light it as a photographer would: with things that glow, and with walls that bounce their light.
// Use no PointLight and no ambient. Put in something matte and coloured beside something white,
// some glass, and some metal. Keep it small, with few samples, until you like the composition.
//
//     npx rtc-kit render projects/23-night-light.ts                  draws it into out/
//     npx rtc-kit render projects/23-night-light.ts --samples 1000   draws it well
//     npx rtc-kit solution project 23                                shows one way to do it
//
// Harder:
// - Hide the lamp, so that all the light in the picture has bounced at least once.
// - Halve the lamp's radius. What emission keeps the room as bright? What happens to the shadows,
//   and to the noise under the glass?
// - Add `fog: new Fog(0.1, { radius: 6 })` to the world, and let the light in through a window.
import { Camera, color, PathIntegrator, PLAIN_SAMPLING, Plane, point } from "../../../src";
import { Sphere, translation, vector, viewTransform, World } from "../../../src";

const floor = new Plane({ material: { color: color(0.8, 0.8, 0.8), specular: 0 } });
const ball = new Sphere({ transform: translation(0, 1, 0) });
const lamp = new Sphere({
  transform: translation(-3, 4, -1),
  material: { emission: color(16, 13, 9), diffuse: 0, specular: 0 },
});

const world = new World({ objects: [floor, ball, lamp] });
const camera = new Camera(256, 160, 0.8, {
  transform: viewTransform(point(0, 2.5, -8), point(0, 1, 0), vector(0, 1, 0)),
  // After chapter 24, leave PLAIN_SAMPLING out.
  integrator: new PathIntegrator(PLAIN_SAMPLING),
  samples: 16,
  toneMap: "filmic",
});

export default { camera, world };
