// Chapter 25. An x, y and z is written as a list.
import { desaturated, scaledDown } from "../../src/spectra/gamut";
import { indexAt } from "../../src/spectra/dispersion";
import { labOf, luvOf, perceived, yiqOf } from "../../src/spectra/color-spaces";
import { Daylight, wavelengthsFor } from "../../src/spectra/daylight";
import { BlackBody, ILLUMINANT_NAMES, ILLUMINANTS } from "../../src/spectra/illuminants";
import { matching, xyzOf, type Xyz } from "../../src/spectra/matching";
import { atUnitBrightness, rgbToXyz } from "../../src/spectra/rgb-space";
import { xyzByBands, xyzByMeyer } from "../../src/spectra/sample-sets";
import { Curve, type Spectrum } from "../../src/spectra/spectrum";
import * as a from "../notation/kinds";
import {
  instanceOf,
  kind,
  listOf,
  oneOf,
  optional,
  takes,
  type Functions,
} from "../notation/signatures";

const { NUMBER: N, COLOR } = a;
const NUMBERS = listOf(N);
const PAIR = kind<[number, number]>(
  "pair of numbers",
  (value) => NUMBERS.accepts(value) && value.length === 2,
);
const SPECTRUM = kind<Spectrum>(
  "spectrum",
  (value) => value instanceof Curve || value instanceof BlackBody,
);
const DAYLIGHT = instanceOf("daylight", Daylight);

const listed = ({ x, y, z }: Xyz): number[] => [x, y, z];
const named = ([x, y, z]: readonly number[]): Xyz => ({ x, y, z });

export const SPECTRUM_FUNCTIONS: Functions = {
  curve: takes([NUMBERS, NUMBERS], (...args) => new Curve(...args)),
  black_body: takes([N], (kelvins) => new BlackBody(kelvins)),
  illuminant: takes([oneOf(ILLUMINANT_NAMES)], (name) => ILLUMINANTS[name]),
  value_at: takes([SPECTRUM, N], (spectrum, wavelength) => spectrum.at(wavelength)),

  matching: takes([oneOf(["x", "y", "z"] as const), N], matching),
  xyz_of: takes([SPECTRUM], (spectrum) => listed(xyzOf(spectrum))),
  xyz_by_bands: takes([SPECTRUM, optional(NUMBERS)], (...args) => listed(xyzByBands(...args))),
  xyz_by_meyer: takes([SPECTRUM], (spectrum) => listed(xyzByMeyer(spectrum))),

  at_unit_brightness: takes([PAIR], atUnitBrightness),
  rgb_to_xyz: takes([PAIR, PAIR, PAIR, PAIR], (red, green, blue, white) =>
    rgbToXyz({ primaries: [red, green, blue], white }),
  ),
  perceived: takes([N], perceived),
  lab_of: takes([NUMBERS, NUMBERS], (xyz, white) => labOf(named(xyz), named(white))),
  luv_of: takes([NUMBERS, NUMBERS], (xyz, white) => luvOf(named(xyz), named(white))),
  yiq_of: takes([COLOR], yiqOf),
  scaled_down: takes([COLOR], scaledDown),
  desaturated: takes([COLOR], desaturated),

  daylight: takes([], () => new Daylight()),
  spectrum_at: takes([DAYLIGHT, COLOR, N], (daylight, color, wavelength) =>
    daylight.spectrumAt(color, wavelength),
  ),
  round_trip: takes([DAYLIGHT, COLOR], (daylight, color) =>
    daylight.colorOf({ at: (wavelength) => daylight.spectrumAt(color, wavelength) }),
  ),
  response_at: takes([DAYLIGHT, N], (daylight, wavelength) => daylight.responseAt(wavelength)),
  estimate: takes([DAYLIGHT, NUMBERS, NUMBERS], (daylight, wavelengths, values) =>
    daylight.estimate(wavelengths, values),
  ),
  wavelengths_for: takes([N], wavelengthsFor),
  index_at: takes([N, N, N], indexAt),
};
