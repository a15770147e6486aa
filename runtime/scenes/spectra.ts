import type { Color } from "../../src/image/color";
import { Daylight } from "../../src/spectra/daylight";
import {
  BlackBody,
  COOLEST,
  HOTTEST,
  ILLUMINANT_NAMES,
  ILLUMINANTS,
} from "../../src/spectra/illuminants";
import { xyzOf } from "../../src/spectra/matching";
import { Curve, LONGEST, SHORTEST, type Spectrum } from "../../src/spectra/spectrum";
import { FormatError, spelled } from "../support/format-error";
import { colorOf } from "./colors";
import { MAX_POINTS } from "./limits";
import { between, FROM_ZERO } from "./ranges";
import type { Reading } from "./reading";
import { argumentsOf, choiceOf, numberOf } from "./scalars";
import { Settings } from "./settings";
import { misplaced, type Mapping, type Value } from "./value";

export const SPECTRUM_SETTINGS = ["temperature", "illuminant", "curve", "brightness"] as const;

const A_CURVE = "[[570, 0], [590, 1], [610, 0]]";

/** The colour of an emitter: red, green and blue, or a spectrum. */
export function lightColorOf(value: Value, reading: Reading): Color {
  return value.kind === "mapping" ? reading.once(readSpectrum, value) : colorOf(value, reading);
}

function readSpectrum(item: Mapping, reading: Reading): Color {
  const settings = new Settings(item, "a spectrum", SPECTRUM_SETTINGS, reading.warn);
  const kelvins = settings.number("temperature", between(COOLEST, HOTTEST));
  const given = [
    kelvins === undefined ? undefined : new BlackBody(kelvins),
    settings.optional(
      "illuminant",
      (value) => ILLUMINANTS[choiceOf(value, "an illuminant", ILLUMINANT_NAMES)],
    ),
    settings.optional("curve", (value) => curveOf(value, reading)),
  ].filter((spectrum) => spectrum !== undefined);

  if (given.length === 1)
    return new Daylight().emission(given[0], settings.number("brightness", FROM_ZERO));
  const reason = 'a spectrum needs one of "temperature", "illuminant" and "curve"';
  throw new FormatError(reason, "For example: { temperature: 3000, brightness: 10 }", item);
}

function curveOf(list: Value, { warn }: Reading): Spectrum {
  if (list.kind !== "list" || list.items.length === 0)
    throw misplaced(list, "a list of points", A_CURVE);
  if (list.items.length > MAX_POINTS) {
    const reason = `the curve has ${spelled(list.items.length)} points, and the limit is ${spelled(MAX_POINTS)}`;
    throw new FormatError(reason, "One for every 5 nm is plenty.", list);
  }

  const [wavelengths, values]: number[][] = [[], []];
  for (const item of list.items) {
    if (item.kind !== "list") throw misplaced(item, "a wavelength and a value", "[590, 1]");
    const [wavelength, value] = argumentsOf(item, item.items, 2, "[590, 1]", warn).map(numberOf);
    if (wavelength <= (wavelengths.at(-1) ?? 0) || value < 0) {
      throw new FormatError(
        "this point does not fit",
        "Wavelengths rise, and values run from 0 up.",
        item,
      );
    }
    wavelengths.push(wavelength);
    values.push(value);
  }

  const curve = new Curve(wavelengths, values);
  if (xyzOf(curve).y > 0 && wavelengths.some((each) => each >= SHORTEST)) return curve;
  const advice = `Wavelengths are in nanometres, from ${SHORTEST} to ${LONGEST}. Make a line 10 nm wide.`;
  throw new FormatError("the curve has no light that can be seen", advice, list);
}
