// A town of blocks around a CSG monument. Each pixel takes one closest hit, and one any hit.
import { anyHit, nearestHit } from "../../../src/bvh/hits";
import { scaling } from "../../../src/math/transformations";
import { prepareComputations } from "../../../src/shading/computations";
import { Csg } from "../../../src/shapes/csg";
import { Cube } from "../../../src/shapes/cube";
import { Plane } from "../../../src/shapes/plane";
import { Ray } from "../../../src/shapes/ray";
import type { Shape } from "../../../src/shapes/shape";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, CREAM, mix, range, SKY, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { scene } from "../../common/stage";
import { sunlit, TO_SUN } from "./sunlit";

const SIDE = 32;

function town(): Shape[] {
  return range(SIDE * SIDE).flatMap((index) => {
    const [x, z] = [index % SIDE, Math.floor(index / SIDE)].map((n) => 1.4 * (n - 15.5));
    if (Math.hypot(x - 0.8, z + 0.5) < 5.2) return [];
    const chance = (index * index * 0.618034) % 1;
    const half = 0.15 + 0.6 * chance ** 3;
    const color = mix(CREAM, sunset((index % 5) / 4), 0.55);
    const transform = scaling(0.42, half, 0.42).translate(x, half, z);
    return [new Cube({ transform, material: { color } })];
  });
}

function monument(): Shape {
  const hollow = new Sphere({ transform: scaling(1.3, 1.3, 1.3) });
  const transform = scaling(1.5, 1.5, 1.5).translate(-0.6, 1.5, -0.6);
  return new Csg("difference", new Cube(), hollow, { transform, material: { color: CORAL } });
}

const stage = scene({ from: [6, 11, -15], to: [0.4, 0.6, 0], fieldOfView: 0.9 }, () => ({
  objects: [new Plane({ material: { color: CREAM } }), monument(), ...town()],
}));

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const { camera, world } = stage.build(width, height);
    return (x, y) => {
      const ray = camera.rayForPixel(x, y);
      const hit = nearestHit(world, ray);
      if (!hit) return SKY;

      const { material, overPoint, normalv } = prepareComputations(hit, ray, [hit]);
      const isBlocked = anyHit(world, new Ray(overPoint, TO_SUN.times(100)));
      return sunlit(material.color, normalv, isBlocked ? 0 : 1);
    };
  },
};
