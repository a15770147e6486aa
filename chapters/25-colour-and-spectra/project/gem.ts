// Project 25: a gem of your own.
//
// Here is a lump of glass among white lamps. Cut it, give it a stone's index and an `abbe`, and light
// it with a spectrum of your own: a BlackBody, or any Curve. Diamond has 2.42 and 55. A brilliant has
// a cone below, at about 41° to the level, a sloping crown above, and a flat top.
//
//     npx rtc-kit render projects/25-gem.ts    draws it into out/, once chapter 25 passes
//     npx rtc-kit solution project 25          shows one way to do it
//
// Harder:
// - Make the cone shallower, and then steeper. When does the stone go dark?
// - Light it with three narrow peaks that add up to white.
// - Design two lamps that look the same on a white floor, but not on a red ball.
import { BlackBody, Camera, color, Curve, Daylight, Group, ILLUMINANTS } from "../../../src";
import { Plane, point, SpectralIntegrator, Sphere, translation, Triangle } from "../../../src";
import { vector, viewTransform, World, type Point } from "../../../src";

// The radius and height of each ring of corners, from the bottom up.
const RINGS = [
  [0, 0.01],
  [1, 0.7],
  [0, 1.3],
];
const SIDES = 4;
const STONE = { transparency: 1, specular: 0, refractiveIndex: 1.5 };

/** Each ring is turned half a side from the one below, so that triangles join them. */
function corner(ring: number, side: number): Point {
  const [radius, height] = RINGS[ring];
  const angle = (2 * Math.PI * (side + ring / 2)) / SIDES + 0.2;
  return point(radius * Math.cos(angle), height, radius * Math.sin(angle));
}

const facets: Triangle[] = [];
for (let ring = 1; ring < RINGS.length; ring++) {
  for (let side = 0; side < SIDES; side++) {
    const [a, b] = [corner(ring - 1, side), corner(ring - 1, side + 1)];
    const [c, d] = [corner(ring, side), corner(ring, side + 1)];
    // A ring with no radius is one point, and needs only half of the triangles.
    if (RINGS[ring - 1][0] > 0) facets.push(new Triangle(a, b, c));
    if (RINGS[ring][0] > 0) facets.push(new Triangle(b, d, c));
  }
}

const world = new World({
  sky: color(0.02, 0.025, 0.05),
  objects: [
    new Group({ children: facets, isSolid: true, material: STONE }),
    new Plane({ material: { diffuse: 0, specular: 0, reflective: 0.25 } }),
  ],
});

const daylight = new Daylight();
const white = daylight.emission(ILLUMINANTS.d65, 2);
for (let lamp = 0; lamp < 40; lamp++) {
  const [round, up] = [2.4 * lamp, 0.7 + 0.018 * lamp];
  const [level, height] = [9 * Math.cos(up), 9 * Math.sin(up)];
  const transform = translation(level * Math.cos(round), height, level * Math.sin(round));
  const emission = white;
  world.objects.push(new Sphere({ transform, material: { emission, diffuse: 0, specular: 0 } }));
}

const transform = viewTransform(point(0, 3.1, -5), point(0, 0.7, 0), vector(0, 1, 0.5));
const integrator = new SpectralIntegrator();
const camera = new Camera(280, 180, 0.52, { transform, integrator, samples: 64, gamut: "scale" });

export default { camera, world };
