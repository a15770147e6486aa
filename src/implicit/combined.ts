import { checkOneOf } from "../../runtime/support/one-of";
import { overlapOf } from "../lens/extents";
import type { Point } from "../math/tuple";
import type { BoundingBox } from "../shapes/bounding-box";
import { CSG_OPERATIONS, type CsgOperation } from "../shapes/csg";
import { checkedSize, Field } from "./field";

/** CSG on two fields: their union, their intersection, or the left minus the right. */
export class CombinedField extends Field {
  constructor(
    readonly operation: CsgOperation,
    readonly left: Field,
    readonly right: Field,
  ) {
    super();
    checkOneOf(CSG_OPERATIONS, operation);
  }

  /**
   * The signed distance to the combined solid, or a lower bound on it. It is one of the two
   * distances, perhaps negated, and is below 0 exactly inside that solid.
   * @chapter 21
   */
  distanceAt(p: Point): number {
    const left = this.left.distanceAt(p);
    const right = this.right.distanceAt(p);
    if (this.operation === "union") return Math.min(left, right);
    return Math.max(left, this.operation === "intersection" ? right : -right);
  }

  boxWithin(margin: number): BoundingBox {
    const left = this.left.boxWithin(margin);
    if (this.operation === "difference") return left;
    const right = this.right.boxWithin(margin);
    return this.operation === "union" ? left.plusBox(right) : overlapOf(left, right);
  }
}

/** Two fields that flow into each other, like drops of water. */
export class SmoothUnion extends Field {
  constructor(
    readonly left: Field,
    readonly right: Field,
    /** About how wide the join is. */
    readonly blend: number,
  ) {
    super();
    checkedSize("blend", blend);
  }

  distanceAt(p: Point): number {
    return smoothMin(this.left.distanceAt(p), this.right.distanceAt(p), this.blend);
  }

  boxWithin(margin: number): BoundingBox {
    const wider = margin + this.blend / 4;
    return this.left.boxWithin(wider).plusBox(this.right.boxWithin(wider));
  }
}

/**
 * Inigo Quilez's quadratic smooth minimum. It is the lesser of `a` and `b` if they differ by
 * `blend` or more. Otherwise it dips below that along a parabola: by a quarter of `blend` where
 * they are equal.
 * @chapter 21
 */
export function smoothMin(a: number, b: number, blend: number): number {
  const closeness = Math.max(blend - Math.abs(a - b), 0);
  return Math.min(a, b) - (closeness * closeness) / (4 * blend);
}
