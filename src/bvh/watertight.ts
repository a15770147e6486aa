// The watertight ray-triangle test, of Woop, Benthin and Wald (2013).
import type { MutableRay } from "./mutable-ray";

/** A hit's t, and the barycentric coordinates of the second and third vertices. */
export interface TriangleHit {
  readonly t: number;
  readonly u: number;
  readonly v: number;
}

/**
 * Translates and shears space so that the ray runs along z through (0, 0). A vertex gets exactly
 * the same x and y for every triangle that shares it, so rounding cannot open a crack between them.
 */
export class WatertightRay {
  private ox = NaN;
  private oy = NaN;
  private oz = NaN;
  // The axis of the direction's largest component, and the other two.
  private axisZ = 0;
  private axisX = 0;
  private axisY = 0;
  // The shear: how much x, y and t change along the ray for each unit of z.
  private slopeX = NaN;
  private slopeY = NaN;
  private perZ = NaN;

  set({ ox, oy, oz, dx, dy, dz }: MutableRay): this {
    // Rename the axes in turn, so that the direction's largest component is z.
    const x = Math.abs(dx);
    const y = Math.abs(dy);
    const z = Math.abs(dz);
    if (z >= x && z >= y) this.setAxes(0, 1, 2).setRay(ox, oy, oz, dx, dy, dz);
    else if (y >= x) this.setAxes(2, 0, 1).setRay(oz, ox, oy, dz, dx, dy);
    else this.setAxes(1, 2, 0).setRay(oy, oz, ox, dy, dz, dx);
    return this;
  }

  private setAxes(x: number, y: number, z: number): this {
    this.axisX = x;
    this.axisY = y;
    this.axisZ = z;
    return this;
  }

  private setRay(ox: number, oy: number, oz: number, dx: number, dy: number, dz: number): void {
    this.ox = ox;
    this.oy = oy;
    this.oz = oz;
    this.perZ = 1 / dz;
    this.slopeX = dx * this.perZ;
    this.slopeY = dy * this.perZ;
  }

  /** A vertex's sheared x. `positions` has x, y and z for each vertex. */
  x(positions: Float64Array, vertex: number): number {
    const along = positions[3 * vertex + this.axisZ] - this.oz;
    return positions[3 * vertex + this.axisX] - this.ox - this.slopeX * along;
  }

  /** A vertex's sheared y. */
  y(positions: Float64Array, vertex: number): number {
    const along = positions[3 * vertex + this.axisZ] - this.oz;
    return positions[3 * vertex + this.axisY] - this.oy - this.slopeY * along;
  }

  /** A vertex's sheared z, which is the t at which the ray has the same depth. */
  t(positions: Float64Array, vertex: number): number {
    return (positions[3 * vertex + this.axisZ] - this.oz) * this.perZ;
  }

  /**
   * The ray's intersection with the triangle of vertices `a`, `b` and `c`, from either side, if
   * there is one. A ray through a shared edge or vertex must hit at least one of the triangles.
   * @chapter 17
   */
  intersectTriangle(
    positions: Float64Array,
    a: number,
    b: number,
    c: number,
  ): TriangleHit | undefined {
    const ax = this.x(positions, a);
    const ay = this.y(positions, a);
    const bx = this.x(positions, b);
    const by = this.y(positions, b);
    const cx = this.x(positions, c);
    const cy = this.y(positions, c);

    // The edge functions: twice the signed area between (0, 0) and the edge opposite each vertex.
    const edgeA = bx * cy - by * cx;
    const edgeB = cx * ay - cy * ax;
    const edgeC = ax * by - ay * bx;
    if ((edgeA < 0 || edgeB < 0 || edgeC < 0) && (edgeA > 0 || edgeB > 0 || edgeC > 0)) {
      return undefined;
    }
    const sum = edgeA + edgeB + edgeC;
    if (sum === 0) return undefined;

    const u = edgeB / sum;
    const v = edgeC / sum;
    const tA = this.t(positions, a);
    return { t: tA + u * (this.t(positions, b) - tA) + v * (this.t(positions, c) - tA), u, v };
  }
}
