// Given in chapter 22.

const COEFFICIENTS = [1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592];

/** The complementary error function, for x from 0 up, by Hastings's approximation: six decimals. */
export function erfc(x: number): number {
  const t = 1 / (1 + 0.3275911 * x);
  return COEFFICIENTS.reduce((sum, coefficient) => (sum + coefficient) * t, 0) * Math.exp(-x * x);
}
