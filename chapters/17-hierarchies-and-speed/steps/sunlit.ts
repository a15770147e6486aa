// Simple shading for the pictures that come before `colorAt` uses the BVH.
import { Accelerator } from "../../../src/bvh/accelerator";
import { MutableRay } from "../../../src/bvh/mutable-ray";
import { keepAllHits, Query } from "../../../src/bvh/query";
import { color, type Color } from "../../../src/image/color";
import { vector, type Vector } from "../../../src/math/tuple";
import type { Ray } from "../../../src/shapes/ray";
import type { Intersection, Shape } from "../../../src/shapes/shape";

export const TO_SUN = vector(-0.75, 0.55, -0.3).normalize();
const [SUNLIGHT, SKYLIGHT] = [color(0.9, 0.8, 0.6), color(0.33, 0.37, 0.52)];

export function sunlit(tint: Color, normal: Vector, visibility = 1): Color {
  const sun = SUNLIGHT.times(visibility * Math.max(0, normal.dot(TO_SUN)));
  return tint.hadamard(sun.plus(SKYLIGHT.times(1 + 0.2 * normal.y)));
}

/** Finds a ray's hit among `shapes`, as the first of all that their intersectors report. */
export function hitFinder(shapes: readonly Shape[]): (ray: Ray) => Intersection | undefined {
  const accelerator = new Accelerator(shapes);
  return (ray) => {
    const query = new Query(0, Infinity, keepAllHits);
    accelerator.traverse(new MutableRay().set(ray), query);
    return query.list?.[0];
  };
}
