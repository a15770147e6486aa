import type { Span } from "../shapes/slab";
import { signsDiffer } from "./roots";

/**
 * Sphere tracing (Hart, 1996), from `tMin` to `tMax`. It returns the first step across which the
 * `signsDiffer`, if there is one. The size of `distanceAt` is a safe step, inside or out. No step
 * is shorter than `minStep`, except that the last one stops at `tMax`.
 * @chapter 21
 */
export function march(
  distanceAt: (t: number) => number,
  tMin: number,
  tMax: number,
  minStep: number,
): Span | undefined {
  let t = tMin;
  let distance = distanceAt(t);
  while (t < tMax) {
    const next = Math.min(t + Math.max(Math.abs(distance), minStep), tMax);
    const nextDistance = distanceAt(next);
    if (signsDiffer(distance, nextDistance)) return { tmin: t, tmax: next };
    t = next;
    distance = nextDistance;
  }
  return undefined;
}
