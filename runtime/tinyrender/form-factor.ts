import type { Point, Vector } from "../../src/math/tuple";

/**
 * The cosine-weighted fraction of the hemisphere round `normal` that a convex polygon covers, seen
 * from `point`. This is Lambert's formula (1760): a sum over the edges of the angle that each
 * subtends, times the cosine between `normal` and the normal of the plane through it and `point`.
 */
export function formFactor(point: Point, normal: Vector, corners: readonly Point[]): number {
  const toCorners = corners.map((corner) => corner.minus(point));
  const outline = aboveHorizon(toCorners, normal);
  let sum = 0;
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length];
    const cross = from.cross(to);
    const length = cross.magnitude();
    if (length > 0) sum += (Math.atan2(length, from.dot(to)) * cross.dot(normal)) / length;
  });
  return Math.abs(sum) / (2 * Math.PI);
}

/** Clips a polygon to the side of the origin that `normal` points to (Sutherland and Hodgman). */
function aboveHorizon(corners: readonly Vector[], normal: Vector): Vector[] {
  const kept: Vector[] = [];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const [start, end] = [from.dot(normal), to.dot(normal)];
    if (start > 0) kept.push(from);
    if (start > 0 !== end > 0) kept.push(from.plus(to.minus(from).times(start / (start - end))));
  });
  return kept;
}
