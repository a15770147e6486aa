/** Any EPSILON in this range is right. */
export function isFairEpsilon(epsilon: number): boolean {
  return epsilon >= 1e-9 && epsilon <= 1e-4;
}
