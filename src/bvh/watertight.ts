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
  private readonly ray = new Float64Array(6);

  set({ ox, oy, oz, dx, dy, dz }: MutableRay): this {
    const { ray } = this;
    ray[0] = ox;
    ray[1] = oy;
    ray[2] = oz;
    ray[3] = dx;
    ray[4] = dy;
    ray[5] = dz;

    const largerOfXY = Math.abs(dx) > Math.abs(dy) ? 0 : 1;
    this.axisZ = Math.abs(ray[3 + largerOfXY]) > Math.abs(dz) ? largerOfXY : 2;
    this.axisX = (this.axisZ + 1) % 3;
    this.axisY = (this.axisZ + 2) % 3;
    this.ox = ray[this.axisX];
    this.oy = ray[this.axisY];
    this.oz = ray[this.axisZ];
    this.perZ = 1 / ray[3 + this.axisZ];
    this.slopeX = ray[3 + this.axisX] * this.perZ;
    this.slopeY = ray[3 + this.axisY] * this.perZ;
    return this;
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
