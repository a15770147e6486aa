/** The Fraunhofer lines, in nanometres, at which glass is measured: yellow, blue and red. */
export const D_LINE = 587.6;
export const F_LINE = 486.1;
export const C_LINE = 656.3;

/**
 * The refractive index at one wavelength, by Cauchy's equation A + B / λ², of a glass that has
 * `index` at the `D_LINE` and this Abbe number.
 * @chapter 25
 */
export function indexAt(index: number, abbe: number, wavelength: number): number {
  const b = (index - 1) / abbe / (inverseSquare(F_LINE) - inverseSquare(C_LINE));
  return index + b * (inverseSquare(wavelength) - inverseSquare(D_LINE));
}

function inverseSquare(wavelength: number): number {
  return 1 / (wavelength * wavelength);
}
