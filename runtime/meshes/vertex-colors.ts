import type { Color } from "../../src/image/color";
import type { Point } from "../../src/math/tuple";
import { Pattern, type ObjectSpace } from "../../src/patterns/pattern";
import type { Material } from "../../src/shading/material";
import { barycentric } from "../../src/textures/barycentric";

/** A colour at each corner of a triangle, interpolated by barycentric coordinates. */
export class VertexColorPattern extends Pattern {
  constructor(
    private readonly corners: readonly Point[],
    private readonly colors: readonly Color[],
    /** A material whose own colour or texture multiplies them. */
    private readonly base?: Material,
  ) {
    super();
  }

  colorAt(point: Point): Color {
    const [first, second, third] = barycentric(this.corners, point).map((weight, corner) =>
      this.colors[corner].times(weight),
    );
    return first.plus(second).plus(third);
  }

  override colorAtShape(shape: ObjectSpace, worldPoint: Point): Color {
    const color = super.colorAtShape(shape, worldPoint);
    return this.base ? color.hadamard(this.base.colorAt(shape, worldPoint)) : color;
  }
}
