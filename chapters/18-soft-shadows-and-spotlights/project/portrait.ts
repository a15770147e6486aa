// Project 18: a portrait, lit as a photographer would.
//
// The sitter is lit by one bare bulb beside the camera, as in a passport booth. Take it away, and
// add these one at a time, looking at what each does:
//
// 1. A key light: a large AreaLight, well to one side and above. It gives the face its shape.
// 2. A fill light: a dim one on the other side, so that the shadows are not black.
// 3. A rim light: a SpotLight high up behind the sitter, which outlines the head.
// 4. A SpotLight on the backdrop.
//
//     npx rtc-kit render projects/18-portrait.ts    draws it into out/, once chapter 18 passes
//     npx rtc-kit solution project 18               shows one way to do it
//
// Harder:
// - Give the sitter eyes, glossy ones, and find your key light in them.
// - Light a villain: one small light, from below.
// - Put slats between the key light and the sitter. How small must the light be for stripes to show?
import { AreaLight, Camera, color, Plane, point, PointLight, rotationX } from "../../../src";
import { scaling, Sphere, SpotLight, vector, viewTransform, World } from "../../../src";

// Every light adds the ambient term again, so keep it low.
const material = { color: color(0.9, 0.68, 0.55), ambient: 0.03, specular: 0.1, shininess: 20 };
const sitter = [
  scaling(0.8, 1, 0.85), // the head
  scaling(0.13, 0.22, 0.25).translate(0, -0.1, -0.82), // the nose
  scaling(0.36, 0.8, 0.36).translate(0, -1, 0.1), // the neck
  scaling(1.5, 0.9, 0.7).translate(0, -2.1, 0.1), // the shoulders
].map((transform) => new Sphere({ transform, material }));
const backdrop = new Plane({
  transform: rotationX(Math.PI / 2).translate(0, 0, 4),
  material: { color: color(0.15, 0.3, 0.4), ambient: 0.03, specular: 0 },
});

const lights = [new PointLight(point(0.5, 0.5, -8), color(1, 1, 1))];

const world = new World({ lights, objects: [backdrop, ...sitter] });
const [from, to, up] = [point(0, 0, -8), point(0, -0.3, 0), vector(0, 1, 0)];
const camera = new Camera(260, 300, 0.46, { transform: viewTransform(from, to, up) });

export default { camera, world };
