/** The three lines, in nanometres, at which makers of glass measure it: yellow, blue and red. */
export const D_LINE = 587.6;
export const F_LINE = 486.1;
export const C_LINE = 656.3;

/**
 * The refractive index at one wavelength, by Cauchy's A + B / λ², of a glass that has `index` at
 * the `D_LINE` and this Abbe number.
 * @chapter 25
 */
export function indexAt(index: number, abbe: number, wavelength: number): number {
  const b = (index - 1) / abbe / (overSquare(F_LINE) - overSquare(C_LINE));
  return index + b * (overSquare(wavelength) - overSquare(D_LINE));
}

function overSquare(length: number): number {
  return 1 / (length * length);
}
