// Three cubes, with a colour for each of the six normals that a cube has in object space.
import type { Color } from "../../../src/image/color";
import type { Vector } from "../../../src/math/tuple";
import { hit, intersections } from "../../../src/shapes/intersections";
import { CORAL, CREAM, GOLD, INK, PLUM, SKY, TEAL } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { tumblingCubes } from "./tumbling";

function tintOf({ x, y, z }: Vector): Color {
  const alongX = (x > 0 ? CORAL : TEAL).times(x * x);
  const alongY = (y > 0 ? GOLD : PLUM).times(y * y);
  const alongZ = (z > 0 ? CREAM : SKY).times(z * z);
  return alongX.plus(alongY).plus(alongZ);
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const cubes = tumblingCubes();
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const nearest = hit(intersections(cubes.flatMap((cube) => cube.intersect(ray))));
      if (!nearest) return INK;

      const localPoint = nearest.object.worldToObject(ray.position(nearest.t));
      return tintOf(nearest.object.localNormalAt(localPoint).normalize());
    };
  },
};
