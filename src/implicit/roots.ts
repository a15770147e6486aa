// Numerical root finding.

/** Followed by linear interpolation, this many leave only a rounding error. */
export const HALVINGS = 24;

/** The coefficients c of c[0] + c[1]·x + c[2]·x² and so on. */
export type Polynomial = readonly number[];

/** Whether one is below 0 and the other is not. 0 itself counts as above, so no root counts twice. */
export function signsDiffer(a: number, b: number): boolean {
  return a < 0 !== b < 0;
}

/**
 * A root of `f` between `low` and `high`, at which its `signsDiffer`. Halve that bracket `HALVINGS`
 * times, and then interpolate linearly across what is left. Any method as accurate will do.
 * @chapter 21
 */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  let atLow = f(low);
  let atHigh = f(high);
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    const atMiddle = f(middle);
    if (signsDiffer(atLow, atMiddle)) [high, atHigh] = [middle, atMiddle];
    else [low, atLow] = [middle, atMiddle];
  }
  return low + ((high - low) * atLow) / (atLow - atHigh);
}

/**
 * The polynomial's value at `x`.
 * @chapter 21
 */
export function polynomialAt(polynomial: Polynomial, x: number): number {
  // Horner's rule.
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--)
    value = value * x + polynomial[power];
  return value;
}

/**
 * The derivative, which has one coefficient fewer.
 * @chapter 21
 */
export function derivativeOf(polynomial: Polynomial): Polynomial {
  return polynomial.slice(1).map((coefficient, power) => coefficient * (power + 1));
}

/**
 * Every root from `low` to `high` at which the polynomial changes sign, in order. Between two roots
 * of its derivative it is monotonic, so it has at most one root there.
 * @chapter 21
 */
export function rootsBetween(polynomial: Polynomial, low: number, high: number): number[] {
  if (polynomial.length < 2) return [];

  const f = (x: number): number => polynomialAt(polynomial, x);
  const roots: number[] = [];
  let from = low;
  for (const to of [...rootsBetween(derivativeOf(polynomial), low, high), high]) {
    if (signsDiffer(f(from), f(to))) roots.push(bisect(f, from, to));
    from = to;
  }
  return roots;
}
