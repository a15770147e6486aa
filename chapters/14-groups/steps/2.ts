// A brick, turned further and further, in the box that BoundingBox.transform gives it.
import { scaling } from "../../../src/math/transformations";
import { point } from "../../../src/math/tuple";
import { BoundingBox } from "../../../src/shapes/bounding-box";
import { Cube } from "../../../src/shapes/cube";
import { paint } from "../../common/materials";
import { range, sunset } from "../../common/palette";
import { boxed } from "./boxed";

function brick(index: number): Cube {
  const turned = scaling(0.45, 1.4, 0.5).rotateZ(0.36 * index);
  const transform = turned.translate([-4.7, -2.4, 0.4, 3.6][index], 0, 0);
  return new Cube({ transform, material: { ...paint(sunset(index / 3)), ambient: 0.35 } });
}

export const picture = boxed(
  () => range(4).map(brick),
  ({ transform }) => new BoundingBox(point(-1, -1, -1), point(1, 1, 1)).transform(transform),
);
