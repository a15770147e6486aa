// Conversion between sRGB and spectra. The white point of sRGB is the illuminant D65, and all
// spectra here are relative to D65's. So white is 1 at every wavelength, for emission and for
// reflectance alike.
import { BLACK, color, Color } from "../image/color";
import { Matrix } from "../math/matrix";
import { ILLUMINANTS } from "./illuminants";
import { matching, xyzOf } from "./matching";
import { rgbToXyz, SRGB, timesTriple } from "./rgb-space";
import { LONGEST, SHORTEST, type Spectrum } from "./spectrum";

/** The edges of the three bands, chosen so that every sRGB reflectance stays from 0 to 1. */
const BLUE_ENDS = 495;
const RED_BEGINS = 590;

/** An emitter's colour together with its spectrum, which only the spectral integrator uses. */
export class SpectralColor extends Color {
  constructor(
    { red, green, blue }: Color,
    readonly spectrum: Spectrum,
    /** What the spectrum is multiplied by. */
    readonly scale: number,
  ) {
    super(red, green, blue);
  }

  /** The spectrum's value, relative to D65's. */
  at(wavelength: number): number {
    return (this.scale * this.spectrum.at(wavelength)) / ILLUMINANTS.d65.at(wavelength);
  }
}

/** Converts between sRGB and spectra. Making one takes about a millisecond. */
export class Daylight {
  /** What each nanometre of white light adds to the screen's colour. */
  private readonly responses: Color[];
  /** Takes a colour to the heights of the red, green and blue bands that together show it. */
  readonly bandsFromRgb: Matrix;

  constructor() {
    const fromXyz = rgbToXyz(SRGB).inverse();
    const raw = Array.from({ length: LONGEST - SHORTEST }, (_, i) => {
      const wavelength = SHORTEST + i + 0.5;
      const seen = [
        matching("x", wavelength),
        matching("y", wavelength),
        matching("z", wavelength),
      ] as const;
      return color(...timesTriple(fromXyz, seen)).times(ILLUMINANTS.d65.at(wavelength));
    });

    // The fitted matching functions are off by a thousandth, so normalise white to (1, 1, 1).
    const { red, green, blue } = raw.reduce((sum, each) => sum.plus(each));
    this.responses = raw.map((each) => each.hadamard(color(1 / red, 1 / green, 1 / blue)));

    const bands = [0, 1, 2].map((band) =>
      this.colorOf({ at: (each) => Number(bandOf(each) === band) }),
    );
    this.bandsFromRgb = new Matrix(bands.map((each) => [each.red, each.green, each.blue]))
      .transpose()
      .inverse();
  }

  /** The colour of one nanometre of white light. Like all pure colours, it is out of gamut. */
  responseAt(wavelength: number): Color {
    return this.responses[Math.floor(wavelength) - SHORTEST] ?? BLACK;
  }

  /** The colour of a reflectance spectrum under white light. */
  colorOf(spectrum: Spectrum): Color {
    return this.responses.reduce(
      (sum, response, i) => sum.plus(response.times(spectrum.at(SHORTEST + i + 0.5))),
      BLACK,
    );
  }

  /**
   * An emitter's colour with this spectrum, scaled to `brightness` times the luminance of white.
   */
  emission(spectrum: Spectrum, brightness = 1): SpectralColor {
    const own = xyzOf(spectrum).y;
    if (!(own > 0)) throw new RangeError("An emission spectrum must have some visible light");
    const scale = (brightness * xyzOf(ILLUMINANTS.d65).y) / own;
    return new SpectralColor(
      this.colorOf(new SpectralColor(BLACK, spectrum, scale)),
      spectrum,
      scale,
    );
  }

  /**
   * RGB to spectrum: the value at `wavelength` of a three-band spectrum that has this colour. It is
   * the height, by `this.bandsFromRgb`, of the `bandOf` the wavelength.
   * @chapter 25
   */
  spectrumAt({ red, green, blue }: Color, wavelength: number): number {
    const band = bandOf(wavelength);
    const heights = this.bandsFromRgb;
    return heights.at(band, 0) * red + heights.at(band, 1) * green + heights.at(band, 2) * blue;
  }

  /**
   * The Monte Carlo estimate of a spectrum's colour from its `values` at a few `wavelengths`, each
   * of which is uniformly distributed from `SHORTEST` to `LONGEST`: the mean of value times
   * `responseAt`, over the pdf of a wavelength.
   * @chapter 25
   */
  estimate(wavelengths: readonly number[], values: readonly number[]): Color {
    let sum = BLACK;
    for (let i = 0; i < wavelengths.length; i++) {
      sum = sum.plus(this.responseAt(wavelengths[i]).times(values[i]));
    }
    return sum.times((LONGEST - SHORTEST) / wavelengths.length);
  }
}

/** 0 for red, 1 for green and 2 for blue. */
export function bandOf(wavelength: number): number {
  return wavelength >= RED_BEGINS ? 0 : wavelength >= BLUE_ENDS ? 1 : 2;
}

/**
 * Hero wavelength sampling (Wilkie and others, 2014): three wavelengths a third of the range apart.
 * The first, the hero, is the fraction `u` of the way from `SHORTEST` to `LONGEST`. The others
 * follow it upwards, and wrap round to `SHORTEST`.
 * @chapter 25
 */
export function wavelengthsFor(u: number): number[] {
  return [0, 1, 2].map((step) => SHORTEST + ((u + step / 3) % 1) * (LONGEST - SHORTEST));
}
