import earcut from "earcut";
import { vector, type Point, type Vector } from "../../src/math/tuple";

/** Splits a face into pieces that can be fan-triangulated. Each lists indices into `corners`. */
export function convexPieces(corners: readonly Point[]): number[][] {
  const normal = areaNormal(corners);
  if (normal.x === 0 && normal.y === 0 && normal.z === 0) return [];

  const flat = flattened(corners, normal);
  if (isConvex(flat)) return [corners.map((_, place) => place)];

  // In the face's own order, so that they all wind as it does.
  const places = earcut(flat.flat());
  return Array.from({ length: places.length / 3 }, (_, piece) =>
    places.slice(3 * piece, 3 * piece + 3).sort((a, b) => a - b),
  );
}

/** The face's normal, with a length of twice its area. */
function areaNormal(corners: readonly Point[]): Vector {
  let sum = vector(0, 0, 0);
  for (let i = 2; i < corners.length; i++) {
    sum = sum.plus(corners[i - 1].minus(corners[0]).cross(corners[i].minus(corners[0])));
  }
  return sum;
}

/** The corners projected along the axis that is nearest to the face's normal. */
function flattened(corners: readonly Point[], normal: Vector): [number, number][] {
  const largest = Math.max(Math.abs(normal.x), Math.abs(normal.y), Math.abs(normal.z));
  if (largest === Math.abs(normal.z)) return corners.map(({ x, y }) => [x, y]);
  if (largest === Math.abs(normal.y)) return corners.map(({ x, z }) => [x, z]);
  return corners.map(({ y, z }) => [y, z]);
}

/** Whether the outline is convex. A corner that is given twice counts once. */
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
