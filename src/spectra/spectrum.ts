/** A spectral distribution: a value for each wavelength, in nanometres. */
export interface Spectrum {
  at(wavelength: number): number;
}

/** The visible range: the eye sees next to nothing outside it. */
export const SHORTEST = 380;
export const LONGEST = 730;

const STEP = 5;

/** A piecewise linear spectrum through measured values. */
export class Curve implements Spectrum {
  constructor(
    /** In rising order. */
    readonly wavelengths: readonly number[],
    readonly values: readonly number[],
  ) {
    if (wavelengths.length === 0 || wavelengths.length !== values.length) {
      throw new RangeError("A curve needs one or more wavelengths, and a value for each");
    }
    if (!wavelengths.every((each, i) => i === 0 || each > wavelengths[i - 1])) {
      throw new RangeError("A curve's wavelengths must rise");
    }
  }

  /**
   * Interpolates linearly between the points on either side. Beyond an end, it is that end's value.
   * @chapter 25
   */
  at(wavelength: number): number {
    const { wavelengths, values } = this;
    const next = wavelengths.findIndex((each) => each > wavelength);
    if (next === 0) return values[0];
    if (next < 0) return values[values.length - 1];

    const fraction =
      (wavelength - wavelengths[next - 1]) / (wavelengths[next] - wavelengths[next - 1]);
    return values[next - 1] + fraction * (values[next] - values[next - 1]);
  }
}

/** The integral of `f` between two wavelengths, by the midpoint rule in steps of about 5 nm. */
export function areaUnder(
  f: (wavelength: number) => number,
  from = SHORTEST,
  to = LONGEST,
): number {
  const strips = Math.ceil((to - from) / STEP);
  const width = (to - from) / strips;
  let sum = 0;
  for (let strip = 0; strip < strips; strip++) sum += f(from + (strip + 0.5) * width);
  return sum * width;
}
