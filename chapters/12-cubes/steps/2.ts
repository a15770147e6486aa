// An X-ray of three cubes. The farther apart a ray's two intersections are, the brighter its pixel.
import { CORAL, GOLD, INK, mix, PLUM } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { tumblingCubes } from "./tumbling";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const cubes = tumblingCubes();
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const [first, second] = cubes.flatMap((cube) => cube.intersect(ray));
      if (!first) return INK;

      const thickness = Math.abs(second.t - first.t);
      return thickness < 1 ? mix(PLUM, CORAL, thickness) : mix(CORAL, GOLD, (thickness - 1) / 1.5);
    };
  },
};
