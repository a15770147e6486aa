// Three triangles. Red, green and blue are the weights of p1, p2 and p3, with a line at every fifth.
import { color } from "../../../src/image/color";
import { point } from "../../../src/math/tuple";
import { hit } from "../../../src/shapes/intersections";
import { Triangle } from "../../../src/shapes/triangle";
import { INK, mix, NAVY } from "../../common/palette";
import { STEP_SIZE, type Picture } from "../../common/picture";
import { pinhole } from "../../common/pinhole";

export const picture: Picture = {
  kind: "painting",
  ...STEP_SIZE,
  painter(width, height) {
    const triangles = [
      new Triangle(point(-1.9, -1.7, 0), point(1.9, -1.7, 0), point(0, 1.7, 0)),
      new Triangle(point(-3.2, -0.9, -1), point(-2.3, 0.1, 2), point(-3.3, 1.9, 1)),
      new Triangle(point(3.5, 1.8, 0), point(1.7, 1.4, 3), point(2.6, -0.8, -1.5)),
    ];
    const rayFor = pinhole(width, height);

    return (x, y) => {
      const ray = rayFor(x, y);
      const nearest = hit(triangles.flatMap((triangle) => triangle.intersect(ray)));
      if (!nearest) return mix(INK, NAVY, y / height);

      const weights = [1 - nearest.u - nearest.v, nearest.u, nearest.v];
      const [red, green, blue] = weights.map((weight) => Math.sqrt(Math.max(0, weight)));
      const toLine = Math.min(...weights.map((each) => Math.abs(5 * each - Math.round(5 * each))));
      return color(red, green, blue).times(Math.min(1, 0.55 + 10 * toLine));
    };
  },
};
