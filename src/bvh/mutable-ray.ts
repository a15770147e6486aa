import type { Matrix } from "../math/matrix";
import { point, vector } from "../math/tuple";
import { Ray } from "../shapes/ray";

/**
 * A ray as six plain numbers, which are overwritten again and again. Moving a `Ray` makes three
 * new objects, and a search moves its ray for every shape that it tries.
 */
export class MutableRay {
  // The origin and the direction. Starting as NaN, they are stored as decimals from the first.
  ox = NaN;
  oy = NaN;
  oz = NaN;
  dx = NaN;
  dy = NaN;
  dz = NaN;
  private spare: MutableRay | undefined = undefined;

  /** Overwrites this probe with `ray`. */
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

  /** Another probe, always the same one, for the next space down. */
  get inner(): MutableRay {
    return (this.spare ??= new MutableRay());
  }

  /**
   * `this.inner`, overwritten with this ray as `matrix` moves it. This probe stays as it is.
   * `matrix.cells` has the sixteen numbers, row by row.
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
