import type { Matrix } from "../math/matrix";
import { point, vector } from "../math/tuple";
import { Ray } from "../shapes/ray";

/**
 * A ray as six numbers that are overwritten in place. Transforming a `Ray` allocates three objects,
 * and a traversal transforms its ray for every shape that it tests.
 */
export class MutableRay {
  // The origin and the direction. They start as NaN so that V8 stores them as doubles.
  ox = NaN;
  oy = NaN;
  oz = NaN;
  dx = NaN;
  dy = NaN;
  dz = NaN;
  private spare: MutableRay | undefined = undefined;

  /** Overwrites this ray with a copy of the given one. */
  set({ origin, direction }: Ray): this {
    this.ox = origin.x;
    this.oy = origin.y;
    this.oz = origin.z;
    this.dx = direction.x;
    this.dy = direction.y;
    this.dz = direction.z;
    return this;
  }

  toRay(): Ray {
    return new Ray(point(this.ox, this.oy, this.oz), vector(this.dx, this.dy, this.dz));
  }

  /** A second mutable ray, always the same one, to hold this ray in a child's object space. */
  get inner(): MutableRay {
    return (this.spare ??= new MutableRay());
  }

  /**
   * Writes this ray, transformed by the matrix, into `this.inner` and returns that. This ray does
   * not change. A matrix's `cells` are its sixteen numbers, row by row.
   * @chapter 17
   */
  transform({ cells: m }: Matrix): MutableRay {
    const { ox, oy, oz, dx, dy, dz, inner } = this;
    inner.ox = m[0] * ox + m[1] * oy + m[2] * oz + m[3];
    inner.oy = m[4] * ox + m[5] * oy + m[6] * oz + m[7];
    inner.oz = m[8] * ox + m[9] * oy + m[10] * oz + m[11];
    inner.dx = m[0] * dx + m[1] * dy + m[2] * dz;
    inner.dy = m[4] * dx + m[5] * dy + m[6] * dz;
    inner.dz = m[8] * dx + m[9] * dy + m[10] * dz;
    return inner;
  }
}
