import { checkOneOf } from "../../runtime/support/one-of";
import { Composite } from "./composite";
import type { Ray } from "./ray";
import type { Intersection, Shape, ShapeOptions } from "./shape";

export const CSG_OPERATIONS = ["union", "intersection", "difference"] as const;
export type CsgOperation = (typeof CSG_OPERATIONS)[number];

/** Constructive solid geometry (CSG): the union, intersection or difference of two solids. */
export class Csg extends Composite {
  readonly children: readonly Shape[];

  constructor(
    readonly operation: CsgOperation,
    readonly left: Shape,
    readonly right: Shape,
    options: ShapeOptions = {},
  ) {
    super(options);
    checkOneOf(CSG_OPERATIONS, operation);
    this.children = [left, right];
    this.adopt(left);
    this.adopt(right);
  }

  /**
   * Those of `xs` that lie on the surface of the combined solid. `xs` holds all of one ray's
   * intersections with both operands, sorted by t. Before the first, the ray is inside neither.
   * @chapter 16
   */
  filterIntersections(xs: readonly Intersection[]): Intersection[] {
    const kept: Intersection[] = [];
    let inLeft = false;
    let inRight = false;

    for (const x of xs) {
      const leftHit = this.left.includes(x.object);
      if (intersectionAllowed(this.operation, leftHit, inLeft, inRight)) kept.push(x);

      if (leftHit) inLeft = !inLeft;
      else inRight = !inRight;
    }
    return kept;
  }

  /**
   * The ray's intersections with the combined solid, sorted by t.
   * @chapter 16
   */
  localIntersect(ray: Ray): Intersection[] {
    return this.filterIntersections(this.intersectChildren(ray));
  }

  protected override solidOfChildren(child: Shape): Shape {
    return super.solidOfChildren(child) ?? this;
  }
}

/**
 * Whether an intersection lies on the surface of the combined solid. `leftHit` says that it is with
 * the left operand; `inLeft` and `inRight` say where the ray was just before it.
 * @chapter 16
 */
export function intersectionAllowed(
  operation: CsgOperation,
  leftHit: boolean,
  inLeft: boolean,
  inRight: boolean,
): boolean {
  switch (operation) {
    case "union":
      return leftHit ? !inRight : !inLeft;
    case "intersection":
      return leftHit ? inRight : inLeft;
    case "difference":
      return leftHit ? !inRight : inLeft;
  }
}
