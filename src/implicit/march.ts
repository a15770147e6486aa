import type { Span } from "../shapes/slab";
import { signsDiffer } from "./roots";

/**
 * Sphere tracing (Hart, 1996): a bracket, within `tMin` to `tMax`, round the first place where the
 * `signsDiffer`, if there is one. The size of `distanceAt` is a safe step, inside or out. No step
 * need be shorter than `minStep`, so a part thinner than that may be missed.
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
