// Given in chapter 19.
import type { Point } from "../math/tuple";

/** How much of each of a triangle's three corners there is in a point on it. They add up to 1. */
export function barycentric(corners: readonly Point[], point: Point): number[] {
  // A corner's share is the area that the point makes with the opposite edge.
  const [a, b, c] = corners.map((corner) => corner.minus(point));
  const normal = b.minus(a).cross(c.minus(a));
  return [b.cross(c), c.cross(a), a.cross(b)].map((area) => area.dot(normal) / normal.dot(normal));
}
