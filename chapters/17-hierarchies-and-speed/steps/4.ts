// A Menger sponge of 400 cubes in a ring of balls, on a plane. Only intersectors find them.
import { scaling, translation } from "../../../src/math/transformations";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import type { Shape } from "../../../src/shapes/shape";
import { GOLD, NAVY, range, SKY, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { ballAt, scene } from "../../common/stage";
import { hitFinder, sunlit } from "./sunlit";

/** Cuts a cube into 27, and keeps the 20 that are not in the middle of it or of a face. */
function sponge(centre: number[], half: number, levels: number): Shape[] {
  if (levels === 0) {
    const [[x, y, z], size] = [centre, 0.93 * half];
    const transform = scaling(size, size, size).translate(x, y, z);
    return [new Cube({ transform, material: { color: GOLD } })];
  }
  return range(27).flatMap((part) => {
    const steps = [1, 3, 9].map((stride) => (Math.floor(part / stride) % 3) - 1);
    if (steps.filter((step) => step === 0).length > 1) return [];
    const moved = steps.map((step, axis) => centre[axis] + (2 * half * step) / 3);
    return sponge(moved, half / 3, levels - 1);
  });
}

function ball(index: number): Shape {
  const angle = (2 * Math.PI * index) / 28;
  const color = sunset(Math.abs(index / 14 - 1));
  return ballAt([3.7 * Math.cos(angle), -1.5, 3.7 * Math.sin(angle)], 0.33, { color });
}

const stage = scene({ from: [-6.5, 3.6, -9], to: [0, -0.5, 0], fieldOfView: 0.85 }, () => ({
  objects: [
    new Plane({ transform: translation(0, -1.5, 0), material: { color: NAVY } }),
    ...sponge([0, 0, 0], 1.5, 2),
    ...range(28).map(ball),
  ],
}));

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const { camera, world } = stage.build(width, height);
    const hitOf = hitFinder([...world.objects]);
    return (x, y) => {
      const ray = camera.rayForPixel(x, y);
      const hit = hitOf(ray);
      return hit
        ? sunlit(hit.object.material.color, hit.object.normalAt(ray.position(hit.t)))
        : SKY;
    };
  },
};
