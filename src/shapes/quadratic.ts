/**
 * The values of t for which a·t² + b·t + c = 0, the smaller first: none, or two, which may be
 * the same. `a` is not zero, but may be negative.
 * @chapter 5
 */
export function solveQuadratic(a: number, b: number, c: number): number[] {
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return [];

  const root = Math.sqrt(discriminant);
  const first = (-b - root) / (2 * a);
  const second = (-b + root) / (2 * a);
  return a > 0 ? [first, second] : [second, first];
}
