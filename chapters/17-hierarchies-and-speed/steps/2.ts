// The galaxy of step 17.1 in a BVH, with the same scale of heat.
import { Boxes } from "../../../src/bvh/boxes";
import { buildTree } from "../../../src/bvh/build";
import { sahSplit } from "../../../src/bvh/sah";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { drawHeatMap, galaxy, TO_FIT, type Cost } from "./galaxy";

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const balls = galaxy().map((ball) => ball.parentSpaceBounds().transform(TO_FIT));
    const { boxes, firsts, counts } = buildTree(Boxes.of(balls), { split: sahSplit, leafSize: 3 });

    // A ray in a leaf tests its balls. In any other node, it tests the boxes of the two children.
    const costsFrom = (node: number): Cost[] => {
      const [box, first] = [boxes.at(node), firsts[node]];
      if (counts[node] > 0) return [{ box, tests: counts[node] }];
      return [{ box, tests: 2 }, ...costsFrom(first), ...costsFrom(first + 1)];
    };
    drawHeatMap(canvas, costsFrom(0), balls);
  },
};
