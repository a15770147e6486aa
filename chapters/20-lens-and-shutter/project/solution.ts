// Project 20, one way to do it: a ball rolls in, a moment before it strikes the one in focus.
import { Camera, color, Moving, Plane, point, PointLight, Sphere } from "../../../src";
import { scaling, StripePattern, translation, vector, viewTransform } from "../../../src";
import { World, type Color } from "../../../src";

const IVORY = color(1, 0.96, 0.85);

/** Of radius 1, with a coloured band round its middle. */
function ball(x: number, z: number, tint: Color, tilt: number): Sphere {
  const pattern = new StripePattern(tint, IVORY, {
    transform: scaling(1.1, 1, 1).translate(-0.55, 0, 0).rotateZ(tilt),
  });
  return new Sphere({
    transform: translation(x, 1, z),
    material: { pattern, ambient: 0.3, diffuse: 0.7 },
  });
}

const cloth = new Plane({ material: { color: color(0.05, 0.45, 0.3), ambient: 0.3, specular: 0 } });
const subject = ball(1.2, 0, color(0.95, 0.25, 0.2), 1.1);

// A ball of radius 1 rolls 1 unit for each radian. Its top goes forwards, so it spins about -z.
const distance = 0.6;
const rolling = new Moving(ball(-2.2, 0, color(1, 0.7, 0.1), 0.2), {
  travel: vector(distance, 0, 0),
  spin: distance,
  axis: vector(0, 0, -1),
});
const others = [
  ball(3.1, -4.6, color(0.5, 0.2, 0.6), 0.5),
  ball(-0.6, 12, color(0.15, 0.35, 0.9), 1.9),
  ball(6.5, 15, color(1, 0.5, 0.1), 0.8),
];

const world = new World({
  sky: color(0.04, 0.05, 0.1),
  lights: [new PointLight(point(-2000, 6000, -4000), color(1, 1, 1))],
  objects: [cloth, subject, rolling, ...others],
});

// The focal distance is measured straight ahead, and here to the near side of the subject.
const [from, to, up] = [point(0, 3.5, -12), point(0, 1.2, 0), vector(0, 1, 0)];
const focalDistance = point(1.2, 1, -0.6).minus(from).dot(to.minus(from).normalize());
const camera = new Camera(360, 200, 0.75, {
  transform: viewTransform(from, to, up),
  aperture: 0.5,
  focalDistance,
  samples: 36,
});

export default { camera, world };
