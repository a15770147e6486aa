// sRGB's white is daylight, so a white wall under a white lamp has D65's spectrum. Here all spectra
// count as shares of D65's. White is then 1 at every wavelength, for lamps and for paint alike.
import { BLACK, color, Color } from "../image/color";
import { Matrix } from "../math/matrix";
import { ILLUMINANTS } from "./illuminants";
import { matching, xyzOf } from "./matching";
import { rgbToXyz, SRGB, timesTriple } from "./rgb-space";
import { LONGEST, SHORTEST, type Spectrum } from "./spectrum";

/** Where the blue band meets the green, and the green the red. These let every sRGB paint be made. */
const BLUE_ENDS = 495;
const RED_BEGINS = 590;

/** A lamp's colour that remembers its spectrum. Only the spectral integrator looks at that. */
export class SpectralColor extends Color {
  constructor(
    { red, green, blue }: Color,
    readonly spectrum: Spectrum,
    /** What the spectrum is multiplied by. */
    readonly scale: number,
  ) {
    super(red, green, blue);
  }

  /** As a share of white light. */
  at(wavelength: number): number {
    return (this.scale * this.spectrum.at(wavelength)) / ILLUMINANTS.d65.at(wavelength);
  }
}

/** Goes between sRGB and spectra. Making one takes about a millisecond. */
export class Daylight {
  /** What each nanometre of white light adds to the screen's colour. */
  private readonly responses: Color[];
  /** Takes a colour to the heights of the red, green and blue bands that together show it. */
  readonly bandsFromRgb: Matrix;

  constructor() {
    const fromXyz = rgbToXyz(SRGB).inverse();
    const raw = Array.from({ length: LONGEST - SHORTEST }, (_, place) => {
      const wavelength = SHORTEST + place + 0.5;
      const seen = [
        matching("x", wavelength),
        matching("y", wavelength),
        matching("z", wavelength),
      ] as const;
      return color(...timesTriple(fromXyz, seen)).times(ILLUMINANTS.d65.at(wavelength));
    });

    // The fit is off by a thousandth, and white must come out as white.
    const { red, green, blue } = raw.reduce((sum, each) => sum.plus(each));
    this.responses = raw.map((each) => each.hadamard(color(1 / red, 1 / green, 1 / blue)));

    const bands = [0, 1, 2].map((band) =>
      this.colorOf({ at: (each) => Number(bandOf(each) === band) }),
    );
    this.bandsFromRgb = new Matrix(bands.map((each) => [each.red, each.green, each.blue]))
      .transpose()
      .inverse();
  }

  /** The colour of one nanometre of white light. It is outside the gamut, as all pure colours are. */
  responseAt(wavelength: number): Color {
    return this.responses[Math.floor(wavelength) - SHORTEST] ?? BLACK;
  }

  /** The colour of paint with this spectrum, under white light. */
  colorOf(spectrum: Spectrum): Color {
    return this.responses.reduce(
      (sum, response, place) => sum.plus(response.times(spectrum.at(SHORTEST + place + 0.5))),
      BLACK,
    );
  }

  /** A lamp with this spectrum, that looks `brightness` times as bright as white. */
  emission(spectrum: Spectrum, brightness = 1): SpectralColor {
    const own = xyzOf(spectrum).y;
    if (!(own > 0)) throw new RangeError("A lamp's spectrum must have some light that can be seen");
    const scale = (brightness * xyzOf(ILLUMINANTS.d65).y) / own;
    return new SpectralColor(
      this.colorOf(new SpectralColor(BLACK, spectrum, scale)),
      spectrum,
      scale,
    );
  }

  /**
   * One wavelength of a spectrum that has this colour: the height, by `this.bandsFromRgb`, of the
   * `bandOf` the wavelength.
   * @chapter 25
   */
  spectrumAt({ red, green, blue }: Color, wavelength: number): number {
    const band = bandOf(wavelength);
    const heights = this.bandsFromRgb;
    return heights.at(band, 0) * red + heights.at(band, 1) * green + heights.at(band, 2) * blue;
  }

  /**
   * An estimate of a spectrum's colour from its `values` at a few `wavelengths`, each of which could
   * have been anywhere from `SHORTEST` to `LONGEST` with equal chance.
   * @chapter 25
   */
  estimate(wavelengths: readonly number[], values: readonly number[]): Color {
    let sum = BLACK;
    for (let place = 0; place < wavelengths.length; place++) {
      sum = sum.plus(this.responseAt(wavelengths[place]).times(values[place]));
    }
    return sum.times((LONGEST - SHORTEST) / wavelengths.length);
  }
}

/** 0 for red, 1 for green and 2 for blue. */
export function bandOf(wavelength: number): number {
  return wavelength >= RED_BEGINS ? 0 : wavelength >= BLUE_ENDS ? 1 : 2;
}

/**
 * Three wavelengths a third of the range apart. The first is `share` of the way from `SHORTEST` to
 * `LONGEST`, and the others follow it upwards, starting again from `SHORTEST` if they pass the end.
 * @chapter 25
 */
export function wavelengthsFor(share: number): number[] {
  return [0, 1, 2].map((step) => SHORTEST + ((share + step / 3) % 1) * (LONGEST - SHORTEST));
}
