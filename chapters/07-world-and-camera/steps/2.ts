// The balls of step 7.1 from above and to the right. The eye's rays are turned into the world's.
import { point, vector } from "../../../src/math/tuple";
import { colorAt } from "../../../src/scene/color-at";
import { viewTransform } from "../../../src/scene/view-transform";
import { Ray } from "../../../src/shapes/ray";
import { STEP_SIZE, type Painting } from "../../common/picture";
import { stillLife } from "./still-life";

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const world = stillLife();
    const toWorld = viewTransform(point(6, 4, -8), point(0, -0.5, 0.5), vector(0, 1, 0)).inverse();
    const eye = toWorld.timesTuple(point(0, 0, 0));
    return (x, y) => {
      // The eye looks along -z, and has +x on its left.
      const ahead = vector(width / 2 - x - 0.5, height / 2 - y - 0.5, -1.3 * width);
      return colorAt(world, new Ray(eye, toWorld.timesTuple(ahead).normalize()));
    };
  },
};
