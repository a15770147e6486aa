import type { TriangleHit } from "../../src/bvh/watertight";
import type { Vector } from "../../src/math/tuple";
import type { Triangle } from "../../src/shapes/triangle";

const HAIR = 1e-9;

/**
 * A ray through an edge hits the triangles on both sides of it. Glass and CSG count crossings, and
 * would take it to have gone in and out again. This remembers one ray's crossings on edges.
 */
export class Seams {
  private met: { t: number; isFront: boolean }[] = [];

  forget(): void {
    if (this.met.length > 0) this.met = [];
  }

  /** A ray that only grazes the model meets one front and one back, and both count. */
  isRepeat(t: number, { normal }: Triangle, direction: Vector): boolean {
    const isFront = normal.dot(direction) < 0;
    const margin = HAIR * Math.abs(t);
    if (this.met.some((met) => met.isFront === isFront && Math.abs(met.t - t) <= margin))
      return true;
    this.met.push({ t, isFront });
    return false;
  }
}

export function isOnSeam({ u, v }: TriangleHit): boolean {
  return u < HAIR || v < HAIR || u + v > 1 - HAIR;
}
