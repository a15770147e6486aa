// A BVH made of nested groups, by splitting each box at its midpoint.
import { point, type Point } from "../math/tuple";
import { BoundingBox } from "../shapes/bounding-box";
import { Composite } from "../shapes/composite";
import { Group } from "../shapes/group";
import type { Shape } from "../shapes/shape";

/**
 * The two halves of a box, split across its longest side: x if there is a tie, then y.
 * @chapter 17
 */
export function splitBounds({ min, max }: BoundingBox): [BoundingBox, BoundingBox] {
  const size = max.minus(min);
  const longest = Math.max(size.x, size.y, size.z);
  const axis = size.x === longest ? "x" : size.y === longest ? "y" : "z";

  const movedToMiddle = (corner: Point): Point => {
    const moved = { x: corner.x, y: corner.y, z: corner.z };
    moved[axis] = (min[axis] + max[axis]) / 2;
    return point(moved.x, moved.y, moved.z);
  };
  return [new BoundingBox(min, movedToMiddle(max)), new BoundingBox(movedToMiddle(min), max)];
}

/**
 * Removes and returns the children that fit in the first half of the group's box, and those that
 * fit in the second. The rest stay. A group has `removeChildren` for this.
 * @chapter 17
 */
export function partitionChildren(group: Group): [Shape[], Shape[]] {
  const [left, right] = splitBounds(group.bounds);
  return [
    group.removeChildren((child) => left.containsBox(child.parentSpaceBounds())),
    group.removeChildren((child) => right.containsBox(child.parentSpaceBounds())),
  ];
}

/**
 * Adds `shapes` to `group`, inside a group of their own.
 * @chapter 17
 */
export function makeSubgroup(group: Group, shapes: readonly Shape[]): void {
  group.addChild(new Group({ children: shapes }));
}

/**
 * Sorts every group of at least `threshold` children into nested subgroups, so that one missed
 * box rules out many shapes. It goes down through groups and CSG shapes, and the picture stays
 * the same. It must end even if all the children are in one place.
 * @chapter 17
 */
export function divide(shape: Shape, threshold: number): void {
  if (shape instanceof Group && shape.children.length >= threshold) {
    const count = shape.children.length;
    for (const half of partitionChildren(shape)) {
      // A subgroup of all the children would be split the same way, for ever.
      if (half.length === count) for (const child of half) shape.addChild(child);
      else if (half.length > 0) makeSubgroup(shape, half);
    }
  }
  if (shape instanceof Composite) {
    for (const child of shape.children) divide(child, threshold);
  }
}
