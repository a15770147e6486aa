import type { Color } from "../../image/color";
import type { Point } from "../../math/tuple";
import { Pattern } from "./pattern";

/** A colour at each corner of a triangle, mixed evenly across it. */
export class CornersPattern extends Pattern {
  constructor(
    private readonly corners: readonly Point[],
    private readonly colors: readonly Color[],
  ) {
    super();
  }

  colorAt(point: Point): Color {
    // A corner's share is the area that the point makes with the opposite edge.
    const [a, b, c] = this.corners.map((corner) => corner.minus(point));
    const normal = b.minus(a).cross(c.minus(a));
    const [first, second, third] = [b.cross(c), c.cross(a), a.cross(b)].map((area, i) =>
      this.colors[i].times(area.dot(normal) / normal.dot(normal)),
    );
    return first.plus(second).plus(third);
  }
}
