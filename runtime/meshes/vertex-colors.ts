import type { Color } from "../../src/image/color";
import { cornerShares } from "../../src/textures/barycentric";
import type { Point } from "../../src/math/tuple";
import { Pattern } from "../../src/patterns/pattern";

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
