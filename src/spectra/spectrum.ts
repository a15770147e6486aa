/** An amount for each wavelength, in nanometres. */
export interface Spectrum {
  at(wavelength: number): number;
}

/** The eye sees next to nothing outside these. */
export const SHORTEST = 380;
export const LONGEST = 730;

const STEP = 5;

/** Measured values, joined by straight lines. */
export class Curve implements Spectrum {
  constructor(
    /** In rising order. */
    readonly wavelengths: readonly number[],
    readonly values: readonly number[],
  ) {
    if (wavelengths.length === 0 || wavelengths.length !== values.length) {
      throw new RangeError("A curve needs one or more wavelengths, and a value for each");
    }
    if (!wavelengths.every((each, place) => place === 0 || each > wavelengths[place - 1])) {
      throw new RangeError("A curve's wavelengths must rise");
    }
  }

  /**
   * On the line between the two nearest points. Beyond either end, that end's value.
   * @chapter 25
   */
  at(wavelength: number): number {
    const { wavelengths, values } = this;
    const next = wavelengths.findIndex((each) => each > wavelength);
    if (next === 0) return values[0];
    if (next < 0) return values[values.length - 1];

    const share =
      (wavelength - wavelengths[next - 1]) / (wavelengths[next] - wavelengths[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}

/** The area under `height` between two wavelengths, from the middles of strips of about 5 nm. */
export function areaUnder(
  height: (wavelength: number) => number,
  from = SHORTEST,
  to = LONGEST,
): number {
  const strips = Math.ceil((to - from) / STEP);
  const width = (to - from) / strips;
  let sum = 0;
  for (let strip = 0; strip < strips; strip++) sum += height(from + (strip + 0.5) * width);
  return sum * width;
}
