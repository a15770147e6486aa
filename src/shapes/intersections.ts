import type { Intersection } from "./shape";

/**
 * The same intersections sorted by t, so that those behind the ray's origin come first.
 * It may reorder `xs` itself.
 * @chapter 5
 */
export function intersections(xs: Intersection[]): Intersection[] {
  return xs.sort((a, b) => a.t - b.t);
}

/**
 * The hit: the nearest intersection that is not behind the ray's origin, or `undefined` if there
 * is none. `xs` comes from `intersections`.
 * @chapter 5
 */
export function hit(xs: readonly Intersection[]): Intersection | undefined {
  let nearest: Intersection | undefined;
  for (const x of xs) {
    const isAhead = x.t >= 0;
    const isNearer = nearest === undefined || x.t < nearest.t;
    if (isAhead && isNearer) nearest = x;
  }
  return nearest;
}
