import { Curve, type Spectrum } from "./spectrum";

/** hc / k, in nanometres times kelvins. */
export const SECOND_RADIATION_CONSTANT = 1.4388e7;

export const COOLEST = 500;
export const HOTTEST = 100_000;

/** The spectrum of an ideal hot object. A flame, a filament and a star come close to it. */
export class BlackBody implements Spectrum {
  constructor(readonly kelvins: number) {
    if (!(kelvins >= COOLEST && kelvins <= HOTTEST)) {
      throw new RangeError(`A temperature is from ${COOLEST} to ${HOTTEST} K, not ${kelvins}`);
    }
  }

  /**
   * Planck's law, scaled so that it is 1 at 560 nm.
   * @chapter 25
   */
  at(wavelength: number): number {
    const planck = (length: number): number =>
      1 / (length ** 5 * (Math.exp(SECOND_RADIATION_CONSTANT / (length * this.kelvins)) - 1));
    return planck(wavelength) / planck(560);
  }
}

/** From the CIE's values, which are 100 at 560 nm, for every 10 nm from 380. */
function daylight(values: readonly number[]): Curve {
  return new Curve(
    values.map((_, i) => 380 + 10 * i),
    values.map((value) => value / 100),
  );
}

/** The CIE's standard illuminants. */
export const ILLUMINANTS = {
  /** A tungsten bulb. */
  a: new BlackBody(2856),
  /** Warm daylight, which printers judge by. */
  d50: daylight([
    24.5, 29.8, 49.3, 56.5, 60.0, 57.8, 74.8, 87.2, 90.6, 91.4, 95.2, 92.0, 95.7, 96.6, 97.1, 102.1,
    100.8, 102.3, 100.0, 97.7, 98.9, 93.5, 97.7, 99.3, 99.0, 95.7, 98.8, 95.7, 98.2, 103.0, 99.1,
    87.4, 91.6, 92.9, 76.8, 86.6,
  ]),
  /** Daylight at noon: the white of sRGB. */
  d65: daylight([
    49.98, 54.65, 82.75, 91.49, 93.43, 86.68, 104.87, 117.01, 117.81, 114.86, 115.92, 108.81,
    109.35, 107.8, 104.79, 107.69, 104.4, 104.05, 100.0, 96.33, 95.79, 88.69, 90.01, 89.6, 87.7,
    83.29, 83.7, 80.03, 80.21, 82.28, 78.28, 69.72, 71.61, 74.35, 61.6, 69.89,
  ]),
  /** The same at every wavelength. */
  e: new Curve([560], [1]),
} satisfies Record<string, Spectrum>;

export const ILLUMINANT_NAMES = Object.keys(ILLUMINANTS) as (keyof typeof ILLUMINANTS)[];
