/** The tolerance for comparing numbers: too small to see, and far larger than a rounding error. */
export const EPSILON = 1e-5;

/**
 * Whether two numbers are within `EPSILON` of each other. NaN equals nothing.
 * @chapter 1
 */
export function equal(a: number, b: number): boolean {
  // Infinity - Infinity is NaN, so equal infinities need the exact test.
  return a === b || Math.abs(a - b) < EPSILON;
}
