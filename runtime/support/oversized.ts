import { Boxes } from "../../src/bvh/boxes";
import type { BoundingBox } from "../../src/shapes/bounding-box";

const MAX_OVERSIZED = 8;

/**
 * The few boxes, such as a sky dome's, that are larger than all the rest together. They stay out of
 * the BVH, where each would enlarge all its ancestors' boxes.
 */
export function oversizedAmong(boxes: readonly BoundingBox[]): BoundingBox[] {
  if (boxes.length <= 2 * MAX_OVERSIZED) return [];

  const all = Boxes.of(boxes);
  const bySize = [...boxes.keys()].sort((a, b) => all.surfaceArea(b) - all.surfaceArea(a));
  const rest = new Boxes(1);
  rest.clear(0);
  for (const box of bySize.slice(MAX_OVERSIZED)) rest.grow(0, all, box);

  const isOversized = (box: number): boolean => all.surfaceArea(box) > rest.surfaceArea(0);
  return bySize
    .slice(0, MAX_OVERSIZED)
    .filter(isOversized)
    .map((box) => boxes[box]);
}
