// Several balls and two lights, seen through chapter 5's pinhole: there is no camera yet.
import { colorAt } from "../../../src/scene/color-at";
import { STEP_SIZE, type Painting } from "../../common/picture";
import { pinhole } from "../../common/pinhole";
import { stillLife } from "./still-life";

export const picture: Painting = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const [world, rayThrough] = [stillLife(), pinhole(width, height)];
    return (x, y) => colorAt(world, rayThrough(x, y));
  },
};
