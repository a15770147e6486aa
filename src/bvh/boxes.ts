import { sharedArray } from "../../runtime/support/shared-arrays";
import { point } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";

/** Many boxes in one array, known by their numbers. A million `BoundingBox`es would fill the memory. */
export class Boxes {
  /** Six numbers for each box: the least x, y and z, and then the greatest. */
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

  /** Makes a box hold nothing. */
  clear(box: number): void {
    for (let at = 6 * box; at < 6 * box + 3; at++) {
      this.limits[at] = Infinity;
      this.limits[at + 3] = -Infinity;
    }
  }

  /** Makes a box large enough to hold box number `other` of `source` too. */
  grow(box: number, source: Boxes, other: number): void {
    const ours = this.limits;
    const theirs = source.limits;
    for (let to = 6 * box, from = 6 * other; to < 6 * box + 3; to++, from++) {
      if (theirs[from] < ours[to]) ours[to] = theirs[from];
      if (theirs[from + 3] > ours[to + 3]) ours[to + 3] = theirs[from + 3];
    }
  }

  /** Widens a box by far more than a rounding error, so that no ray slips past what touches its side. */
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
   * The area of a box's six faces together. An empty box has none.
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
