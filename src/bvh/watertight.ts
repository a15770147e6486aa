import type { MutableRay } from "./mutable-ray";

/** Where a ray crosses a triangle, as in an `Intersection`. */
export interface TriangleHit {
  readonly t: number;
  readonly u: number;
  readonly v: number;
}

/**
 * Space as it looks along a ray, which is then a dot at (0, 0). A corner comes out at the very same
 * spot for every triangle that has it, so rounding errors cannot open a crack between them.
 */
export class WatertightRay {
  private ox = NaN;
  private oy = NaN;
  private oz = NaN;
  // Which axis the ray runs most along, and the other two.
  private axisZ = 0;
  private axisX = 0;
  private axisY = 0;
  // How far the ray moves on those two, and how much t grows, for each unit along the first.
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

    const flatter = Math.abs(dx) > Math.abs(dy) ? 0 : 1;
    this.axisZ = Math.abs(ray[3 + flatter]) > Math.abs(dz) ? flatter : 2;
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

  /** How far to the right of the dot a vertex is. `positions` has x, y and z for each vertex. */
  x(positions: Float64Array, vertex: number): number {
    const along = positions[3 * vertex + this.axisZ] - this.oz;
    return positions[3 * vertex + this.axisX] - this.ox - this.slopeX * along;
  }

  /** How far above the dot a vertex is. */
  y(positions: Float64Array, vertex: number): number {
    const along = positions[3 * vertex + this.axisZ] - this.oz;
    return positions[3 * vertex + this.axisY] - this.oy - this.slopeY * along;
  }

  /** The t at which the ray draws level with a vertex. */
  t(positions: Float64Array, vertex: number): number {
    return (positions[3 * vertex + this.axisZ] - this.oz) * this.perZ;
  }

  /**
   * Where the ray crosses the triangle of vertices `a`, `b` and `c`, from either side, if it does.
   * A ray through an edge or a corner that triangles share must hit at least one of them.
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

    // A corner's share is the area that the dot makes with the opposite edge.
    const shareA = bx * cy - by * cx;
    const shareB = cx * ay - cy * ax;
    const shareC = ax * by - ay * bx;
    if ((shareA < 0 || shareB < 0 || shareC < 0) && (shareA > 0 || shareB > 0 || shareC > 0)) {
      return undefined;
    }
    const whole = shareA + shareB + shareC;
    if (whole === 0) return undefined;

    const u = shareB / whole;
    const v = shareC / whole;
    const atA = this.t(positions, a);
    return { t: atA + u * (this.t(positions, b) - atA) + v * (this.t(positions, c) - atA), u, v };
  }
}
