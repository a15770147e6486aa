import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { Pattern } from "../../src/patterns/pattern";
import { barycentric } from "../../src/textures/barycentric";

/** A colour at each corner of a triangle, interpolated by barycentric coordinates. */
export class VertexColorPattern extends Pattern {
  constructor(
    private readonly corners: readonly Point[],
    private readonly colors: readonly Color[],
  ) {
    super();
  }

  colorAt(point: Point): Color {
    const [first, second, third] = barycentric(this.corners, point).map((weight, corner) =>
      this.colors[corner].times(weight),
    );
    return first.plus(second).plus(third);
  }
}
