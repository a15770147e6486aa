import { sharedArray } from "../../runtime/support/shared-arrays";
import { point } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";

/**
 * Axis-aligned bounding boxes, packed into one array and addressed by index. A million
 * `BoundingBox` objects would take too much memory.
 */
export class Boxes {
  /** Six numbers for each box: the minimum x, y and z, and then the maximum. */
  readonly limits: Float64Array;

  constructor(readonly count: number) {
    this.limits = sharedArray(Float64Array, 6 * count);
  }

  static of(boxes: readonly BoundingBox[]): Boxes {
    const all = new Boxes(boxes.length);
    boxes.forEach(({ min, max }, box) => {
      all.limits.set([min.x, min.y, min.z, max.x, max.y, max.z], 6 * box);
    });
    return all;
  }

  at(box: number): BoundingBox {
    const { limits } = this;
    const at = 6 * box;
    return new BoundingBox(
      point(limits[at], limits[at + 1], limits[at + 2]),
      point(limits[at + 3], limits[at + 4], limits[at + 5]),
    );
  }

  /** `axis` is 0 for x, 1 for y and 2 for z. */
  centre(box: number, axis: number): number {
    return 0.5 * this.limits[6 * box + axis] + 0.5 * this.limits[6 * box + 3 + axis];
  }

  /** A box's length along one axis. */
  extent(box: number, axis: number): number {
    return this.limits[6 * box + 3 + axis] - this.limits[6 * box + axis];
  }

  /** Makes a box empty. */
  clear(box: number): void {
    for (let at = 6 * box; at < 6 * box + 3; at++) {
      this.limits[at] = Infinity;
      this.limits[at + 3] = -Infinity;
    }
  }

  /** Enlarges a box to contain box `other` of `source` too. */
  grow(box: number, source: Boxes, other: number): void {
    const ours = this.limits;
    const theirs = source.limits;
    for (let to = 6 * box, from = 6 * other; to < 6 * box + 3; to++, from++) {
      if (theirs[from] < ours[to]) ours[to] = theirs[from];
      if (theirs[from + 3] > ours[to + 3]) ours[to + 3] = theirs[from + 3];
    }
  }

  /** Enlarges a box to contain the centre of box `other` of `source` too. */
  growToCentre(box: number, source: Boxes, other: number): void {
    const { limits } = this;
    for (let axis = 0, at = 6 * box; axis < 3; axis++, at++) {
      const centre = source.centre(other, axis);
      if (centre < limits[at]) limits[at] = centre;
      if (centre > limits[at + 3]) limits[at + 3] = centre;
    }
  }

  /** Widens a box by more than any rounding error, so that a ray that grazes it is not culled. */
  pad(box: number): void {
    const { limits } = this;
    let largest = 0;
    for (let at = 6 * box; at < 6 * box + 6; at++)
      largest = Math.max(largest, Math.abs(limits[at]));
    for (let at = 6 * box; at < 6 * box + 3; at++) {
      limits[at] -= 1e-9 * largest;
      limits[at + 3] += 1e-9 * largest;
    }
  }

  swap(one: number, other: number): void {
    const { limits } = this;
    for (let i = 0; i < 6; i++) {
      const kept = limits[6 * one + i];
      limits[6 * one + i] = limits[6 * other + i];
      limits[6 * other + i] = kept;
    }
  }

  /**
   * The total area of a box's six faces, or 0 if it is empty.
   * @chapter 17
   */
  surfaceArea(box: number): number {
    const { limits } = this;
    const at = 6 * box;
    const width = limits[at + 3] - limits[at];
    const height = limits[at + 4] - limits[at + 1];
    const depth = limits[at + 5] - limits[at + 2];
    return width < 0 ? 0 : 2 * (width * height + height * depth + depth * width);
  }
}
