// Project 12, one way to do it: twenty-five buildings, which grow taller towards the centre.
import { Camera, color, Cube, Plane, point, PointLight, scaling } from "../../../src";
import { StripePattern, vector, viewTransform, World, type Color } from "../../../src";

const TINTS = [color(1, 0.75, 0.3), color(0.95, 0.4, 0.3), color(0.98, 0.94, 0.85)];
const STOREY = 0.3;

function block(x: number, z: number, width: number, depth: number, height: number): Cube {
  // The cube is 2 across, so halve each size. Then lift it by half its height.
  const transform = scaling(width / 2, height / 2, depth / 2).translate(x, height / 2, z);
  return new Cube({ transform, material: { ambient: 0.3, diffuse: 0.85, specular: 0 } });
}

function building(x: number, z: number, storeys: number, tint: Color): Cube {
  const height = (storeys + 0.25) * STOREY;
  const cube = block(x, z, 1.25, 1.1, height);
  // A pattern is stretched with its shape, so a taller building needs narrower stripes.
  const level = scaling(STOREY / height, 1, 1).rotateZ(Math.PI / 2);
  const transform = level.translate(0, -1, 0);
  cube.material.pattern = new StripePattern(tint, tint.times(0.6), { transform });
  return cube;
}

const streets = [-2, -1, 0, 1, 2];
const buildings = streets.flatMap((column) =>
  streets.map((row) => {
    // Not random, so that the city is the same every time, but irregular enough.
    const variety = (7 * column + 11 * row + column * row + 60) % 6;
    const storeys = 2 + variety + Math.round(13 / (1 + column ** 2 + row ** 2));
    return building(1.9 * column, 1.9 * row, storeys, TINTS[variety % 3]);
  }),
);

const ground = new Plane({ material: { color: color(0.3, 0.35, 0.5), ambient: 0.4, specular: 0 } });
const world = new World({
  lights: [new PointLight(point(-300, 400, -100), color(1, 0.95, 0.85))],
  objects: [ground, ...buildings],
});
const [from, to, up] = [point(-11, 11, -16), point(0, 1.3, 0), vector(0, 1, 0)];
const camera = new Camera(400, 300, 0.62, { transform: viewTransform(from, to, up) });

export default { camera, world };
