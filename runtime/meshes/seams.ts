import type { TriangleHit } from "../../src/bvh/watertight";
import type { Vector } from "../../src/math/tuple";
import type { Triangle } from "../../src/shapes/triangle";

const SEAM_EPSILON = 1e-9;

/**
 * A ray through an edge hits the triangles on both sides of it. Glass and CSG count intersections,
 * and would take it to have gone in and out again. This records one ray's hits on edges.
 */
export class Seams {
  private met: { t: number; isFront: boolean }[] = [];

  forget(): void {
    if (this.met.length > 0) this.met = [];
  }

  /** A ray that grazes a silhouette edge hits one front face and one back face, and both count. */
  isRepeat(t: number, { normal }: Triangle, direction: Vector): boolean {
    const isFront = normal.dot(direction) < 0;
    const margin = SEAM_EPSILON * Math.abs(t);
    if (this.met.some((met) => met.isFront === isFront && Math.abs(met.t - t) <= margin))
      return true;
    this.met.push({ t, isFront });
    return false;
  }
}

export function isOnSeam({ u, v }: TriangleHit): boolean {
  return u < SEAM_EPSILON || v < SEAM_EPSILON || u + v > 1 - SEAM_EPSILON;
}
