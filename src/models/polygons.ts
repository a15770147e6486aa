import earcut from "earcut";
import { vector, type Vector } from "../math/tuple";
import type { Corner } from "./obj";

/** A face in pieces that a fan of triangles covers exactly: itself if it is convex. */
export function convexPieces<C extends Corner>(corners: readonly C[]): (readonly C[])[] {
  const normal = areaNormal(corners);
  if (normal.x === 0 && normal.y === 0 && normal.z === 0) return [];
  if (corners.length === 3) return [corners];

  const flat = flattened(corners, normal);
  if (isConvex(flat)) return [corners];

  const indices = earcut(flat.flat());
  return Array.from({ length: indices.length / 3 }, (_, piece) =>
    indices
      .slice(3 * piece, 3 * piece + 3)
      .sort((a, b) => a - b) // In the face's own order, so that they all wind as it does.
      .map((index) => corners[index]),
  );
}

/** At right angles to the face, and twice as long as the face is large. */
export function areaNormal(corners: readonly Corner[]): Vector {
  const first = corners[0].vertex;
  let sum = vector(0, 0, 0);
  for (let i = 2; i < corners.length; i++) {
    sum = sum.plus(corners[i - 1].vertex.minus(first).cross(corners[i].vertex.minus(first)));
  }
  return sum;
}

/** The corners as seen along the axis that is nearest to the face's normal. */
function flattened(corners: readonly Corner[], normal: Vector): [number, number][] {
  const [across, up] = (["x", "y", "z"] as const).toSorted(
    (a, b) => Math.abs(normal[a]) - Math.abs(normal[b]),
  );
  return corners.map(({ vertex }) => [vertex[across], vertex[up]]);
}

/** Whether the outline turns one way only. A corner that is given twice counts once. */
function isConvex(outline: readonly [number, number][]): boolean {
  const edges = outline
    .map(([x, y], i) => {
      const [nextX, nextY] = outline[(i + 1) % outline.length];
      return [nextX - x, nextY - y];
    })
    .filter(([dx, dy]) => dx !== 0 || dy !== 0);
  const turns = edges.map(([dx, dy], i) => {
    const [nextDx, nextDy] = edges[(i + 1) % edges.length];
    return dx * nextDy - dy * nextDx;
  });
  return turns.every((turn) => turn >= 0) || turns.every((turn) => turn <= 0);
}
