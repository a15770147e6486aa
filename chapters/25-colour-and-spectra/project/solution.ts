// Project 25, one way to do it: a brilliant with more fire than diamond, under warm and cool lamps.
import { BlackBody, Camera, color, Curve, Daylight, Group } from "../../../src";
import { Plane, point, SpectralIntegrator, Sphere, translation, Triangle } from "../../../src";
import { vector, viewTransform, World, type Point } from "../../../src";

// The radius and height of each ring of corners: the point, the cone, the rim, the crown and the top.
const RINGS = [
  [0, 0.01],
  [0.55, 0.51],
  [1, 0.88],
  [0.85, 1.05],
  [0.56, 1.2],
  [0, 1.2],
];
const SIDES = 10;
const STONE = { transparency: 1, specular: 0, refractiveIndex: 2.42, abbe: 18 };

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
const warm = daylight.emission(new BlackBody(4500), 2);
// A white LED: a blue peak, and the broad glow of the coating that it shines on.
const cool = daylight.emission(
  new Curve([420, 450, 485, 550, 620, 720], [0, 1.5, 0.4, 0.9, 0.7, 0]),
  2,
);
for (let lamp = 0; lamp < 40; lamp++) {
  const [round, up] = [2.4 * lamp, 0.7 + 0.018 * lamp];
  const [level, height] = [9 * Math.cos(up), 9 * Math.sin(up)];
  const transform = translation(level * Math.cos(round), height, level * Math.sin(round));
  const emission = lamp % 2 ? warm : cool;
  world.objects.push(new Sphere({ transform, material: { emission, diffuse: 0, specular: 0 } }));
}

const transform = viewTransform(point(0, 3.1, -5), point(0, 0.7, 0), vector(0, 1, 0.5));
const integrator = new SpectralIntegrator();
const camera = new Camera(280, 180, 0.52, { transform, integrator, samples: 64, gamut: "scale" });

export default { camera, world };
