// A slice through a drop of water that holds glass, diamonds and bubbles. A ray runs to the right
// from each pixel, and the pixel is coloured by the index on the near side of that ray's hit.
import { scaling } from "../../../src/math/transformations";
import { point, vector } from "../../../src/math/tuple";
import { intersectWorld, World } from "../../../src/scene/world";
import { refractiveIndices } from "../../../src/shading/containers";
import { hit } from "../../../src/shapes/intersections";
import { Ray } from "../../../src/shapes/ray";
import { Sphere } from "../../../src/shapes/sphere";
import { CORAL, CREAM, GOLD, INK, SKY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";

const [AIR, WATER, GLASS, DIAMOND] = [1, 1.33, 1.5, 2.4];
const TINTS = new Map([
  [AIR, INK],
  [WATER, SKY],
  [GLASS, CREAM],
  [DIAMOND, GOLD],
]);

function solid(refractiveIndex: number, x: number, y: number, radius: number, wide = 1): Sphere {
  const transform = scaling(wide * radius, radius, radius).translate(x, y, 0);
  return new Sphere({ transform, material: { transparency: 1, refractiveIndex } });
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const objects = [
      solid(WATER, 0, 0, 2, 1.8),
      solid(GLASS, -0.9, 0, 1.35),
      solid(DIAMOND, 0.7, -0.2, 0.85),
      solid(AIR, -1.3, 0.4, 0.45),
      solid(AIR, 2.3, 0.5, 0.35),
      solid(AIR, 1.7, 1.15, 0.2),
    ];
    const world = new World({ objects, bruteForce: true });
    const pixel = 8 / width;

    return (x, y) => {
      const origin = point((x + 0.5 - width / 2) * pixel, (height / 2 - y - 0.5) * pixel, 0);
      const xs = intersectWorld(world, new Ray(origin, vector(1, 0, 0)));
      const nearest = hit(xs);
      return TINTS.get(nearest ? refractiveIndices(nearest, xs).n1 : AIR) ?? CORAL;
    };
  },
};
