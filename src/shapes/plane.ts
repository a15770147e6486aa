import { BoundingBox } from "./bounding-box";
import type { Matrix } from "../math/matrix";
import type { Probe } from "../bvh/mutable-ray";
import type { Ray } from "./ray";
import { point, tuple, vector, type Point, type Tuple, type Vector } from "../math/tuple";
import { Intersection, Shape, type Query } from "./shape";

/** The points where y = 0: a floor without end. */
export class Plane extends Shape {
  /** For chapter 17: the row of `inverse` that gives a point's y in object space. */
  private row = secondRow(this.inverse);

  /**
   * The one crossing, or none for a ray that runs alongside the plane or in it.
   * @chapter 9
   */
  localIntersect({ origin, direction }: Ray): Intersection[] {
    if (direction.y === 0) return [];
    return [new Intersection(-origin.y / direction.y, this)];
  }

  /**
   * The unit vector that points up from the plane, wherever it is asked for.
   * @chapter 9
   */
  localNormalAt(_point: Point): Vector {
    return vector(0, 1, 0);
  }

  /**
   * The smallest box around the plane: flat, and infinite.
   * @chapter 14
   */
  localBounds(): BoundingBox {
    return new BoundingBox(point(-Infinity, 0, -Infinity), point(Infinity, 0, Infinity));
  }

  /**
   * Offers the one crossing, if there is one. Every ray is tried on every plane, so it pays to work
   * out only the y of the local ray, from `this.row`.
   * @chapter 17
   */
  override search({ ox, oy, oz, dx, dy, dz }: Probe, query: Query): void {
    const { x, y, z, w } = this.row;
    const height = x * ox + y * oy + z * oz + w;
    const climb = x * dx + y * dy + z * dz;
    if (climb !== 0) query.offer(-height / climb, this, 0, 0);
  }

  protected override changed(): void {
    this.row = secondRow(this.inverse);
    super.changed();
  }
}

function secondRow({ cells }: Matrix): Tuple {
  return tuple(cells[4], cells[5], cells[6], cells[7]);
}
