import type { Span } from "../shapes/slab";
import { signsDiffer } from "./roots";

/**
 * Walks from `from` to `to`, and gives the first step across which the `signsDiffer`, if any.
 * `distanceAt` says how long a step is safe, inside or out. No step is shorter than `leastStep`,
 * except that the last one stops at `to`.
 * @chapter 21
 */
export function march(
  distanceAt: (t: number) => number,
  from: number,
  to: number,
  leastStep: number,
): Span | undefined {
  let t = from;
  let distance = distanceAt(t);
  while (t < to) {
    const next = Math.min(t + Math.max(Math.abs(distance), leastStep), to);
    const nextDistance = distanceAt(next);
    if (signsDiffer(distance, nextDistance)) return { tmin: t, tmax: next };
    t = next;
    distance = nextDistance;
  }
  return undefined;
}
