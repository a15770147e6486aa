// Given in chapter 19.

/** `value`, or the nearer limit if it is beyond one. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** From `a` at a share of 0, evenly to `b` at 1. */
export function lerp(a: number, b: number, share: number): number {
  return a + (b - a) * share;
}
