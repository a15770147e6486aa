import type { Intersection } from "./shape";

/**
 * The same intersections in the order that the ray meets them, those behind its origin first.
 * It may reorder `xs` itself.
 * @chapter 5
 */
export function intersections(xs: Intersection[]): Intersection[] {
  return xs.sort((a, b) => a.t - b.t);
}

/**
 * The intersection that an eye at the ray's origin sees, if any. `xs` comes from `intersections`.
 * @chapter 5
 */
export function hit(xs: readonly Intersection[]): Intersection | undefined {
  let nearest: Intersection | undefined;
  for (const x of xs) {
    if (x.t >= 0 && (nearest === undefined || x.t < nearest.t)) nearest = x;
  }
  return nearest;
}
