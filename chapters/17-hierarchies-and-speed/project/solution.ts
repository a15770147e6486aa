// Project 17, one way to do it: pines in the snow, on both banks of a frozen river.
import { Camera, color, Plane, point, PointLight, Triangle, vector } from "../../../src";
import { viewTransform, World, type Color, type Point } from "../../../src";

const GREENS = [color(0.08, 0.42, 0.33), color(0.15, 0.52, 0.33), color(0.1, 0.38, 0.42)];
const LARCH = color(0.95, 0.6, 0.15);

/** Two pyramids, one above the other, turned by a random angle. */
function pine(x: number, z: number, height: number, tint: Color): Triangle[] {
  const turn = Math.random();
  const material = { color: tint, ambient: 0.45, specular: 0 };
  const tier = (bottom: number, top: number, radius: number): Triangle[] => {
    const tip = point(x, top * height, z);
    const foot = (corner: number): Point => {
      const [angle, out] = [((corner + turn) * Math.PI) / 2, radius * height];
      return point(x + out * Math.cos(angle), bottom * height, z + out * Math.sin(angle));
    };
    return [0, 1, 2, 3].map((side) => new Triangle(tip, foot(side), foot(side + 1), { material }));
  };
  return [...tier(0, 0.75, 0.3), ...tier(0.42, 1, 0.21)];
}

const trees: Triangle[] = [];
for (let tries = 0; tries < 1200; tries++) {
  const [x, z] = [70 * Math.random() - 35, 62 * Math.random() - 14];
  const river = 5 * Math.sin(z / 6) + 1;
  if (Math.abs(x - river) < 3.4) continue;
  const tint = Math.random() < 0.1 ? LARCH : GREENS[tries % GREENS.length];
  trees.push(...pine(x, z, 1.4 + 1.6 * Math.random(), tint));
}

const snow = new Plane({ material: { color: color(0.85, 0.92, 1.1), ambient: 0.6, specular: 0 } });
const world = new World({
  lights: [new PointLight(point(-9000, 5000, -3000), color(1, 0.95, 0.85))],
  objects: [snow, ...trees],
});
const [from, to, up] = [point(0, 15, -24), point(0, 0, 0), vector(0, 1, 0)];
const camera = new Camera(400, 225, 0.9, { transform: viewTransform(from, to, up) });

export default { camera, world };
