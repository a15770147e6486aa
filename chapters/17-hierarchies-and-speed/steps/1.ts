// A galaxy in nested groups. The hotter a pixel, the more boxes and balls its ray has to test.
import { divide } from "../../../src/bvh/divide";
import type { Matrix } from "../../../src/math/matrix";
import type { BoundingBox } from "../../../src/shapes/bounding-box";
import { Group } from "../../../src/shapes/group";
import type { Shape } from "../../../src/shapes/shape";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { drawHeatMap, galaxy, TO_FIT, type Cost } from "./galaxy";

const THRESHOLD = 4;

export const picture: Picture = {
  kind: "drawing",
  ...STEP_SIZE,
  draw(canvas) {
    const group = new Group({ children: galaxy(), transform: TO_FIT });
    divide(group, THRESHOLD);

    const costs: Cost[] = [];
    const balls: BoundingBox[] = [];
    function visit(shape: Shape, toWorld: Matrix): void {
      const box = shape.bounds.transform(toWorld);
      if (shape instanceof Group) {
        costs.push({ box, tests: shape.children.length });
        for (const child of shape.children) visit(child, toWorld.times(child.transform));
      } else balls.push(box);
    }
    visit(group, group.transform);
    drawHeatMap(canvas, costs, balls);
  },
};
