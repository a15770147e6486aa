// Given in chapter 19.

/** `value`, or the nearer limit if it is beyond one. */
export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** Linear interpolation: `a` at t = 0, and `b` at t = 1. */
export function lerp(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}
