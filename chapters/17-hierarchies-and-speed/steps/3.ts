// A knot of boxes with nothing in them. Each item that the traversal tests adds a little light.
import { Boxes } from "../../../src/bvh/boxes";
import { BVH } from "../../../src/bvh/bvh";
import { MutableRay } from "../../../src/bvh/mutable-ray";
import { sahSplit } from "../../../src/bvh/sah";
import { point, vector } from "../../../src/math/tuple";
import { BoundingBox } from "../../../src/shapes/bounding-box";
import { INK, range, sunset } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

const ITEMS = 150;

function boxOf(item: number): BoundingBox {
  const angle = (2 * Math.PI * item) / ITEMS;
  const centre = point(
    1.1 * (Math.sin(angle) + 2 * Math.sin(2 * angle)),
    0.64 * (Math.cos(angle) - 2 * Math.cos(2 * angle)) + 0.3,
    1.2 * Math.sin(3 * angle),
  );
  const half = vector(0.17, 0.17, 0.17);
  return new BoundingBox(centre.minus(half), centre.plus(half));
}

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const bvh = new BVH(Boxes.of(range(ITEMS).map(boxOf)), { split: sahSplit, leafSize: 1 });
    const glows = range(ITEMS).map((item) => sunset(Math.abs((2 * item) / ITEMS - 1)).times(0.3));
    const rayThrough = pinhole(width, height);

    return (x, y) => {
      let sum = INK;
      const intersectItem = (item: number): void => {
        sum = sum.plus(glows[item]);
      };
      const ray = new MutableRay().set(rayThrough(x, y));
      bvh.traverse({ intersectItem }, ray, { tMin: 0, tMax: Infinity });
      return sum;
    };
  },
};
