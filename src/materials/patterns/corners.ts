import type { Color } from "../../image/color";
import { cornerShares } from "../../math/corner-shares";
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
    const [first, second, third] = cornerShares(this.corners, point).map((share, corner) =>
      this.colors[corner].times(share),
    );
    return first.plus(second).plus(third);
  }
}
