// Given in chapter 19.
import type { Point } from "../math/tuple";

/** The barycentric coordinates of a point on a triangle: the corners' weights, which sum to 1. */
export function barycentric(corners: readonly Point[], point: Point): number[] {
  // A corner's weight is in proportion to the area between the point and the opposite edge.
  const [a, b, c] = corners.map((corner) => corner.minus(point));
  const normal = b.minus(a).cross(c.minus(a));
  return [b.cross(c), c.cross(a), a.cross(b)].map((area) => area.dot(normal) / normal.dot(normal));
}
