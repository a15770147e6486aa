// The inputs of chapter 25.
import type { Inputs } from "./inputs";

const VALUE = "any number from 0 to 2";
const NEAR_ONE = "any number from 0.8 to 1.2";
const CHANNEL = "any of [any fraction, any fraction, any number from -0.5 to 2.5]";
const AMOUNT = "any of [any fraction, any number from 0.0005 to 0.02, any number from 1 to 3, 0]";

/** With one wavelength from each range. */
function curveOf(...ranges: string[]): string {
  const wavelengths = ranges.map((range) => `any number from ${range}`);
  return `curve([${wavelengths.join(", ")}], [${ranges.map(() => VALUE).join(", ")}])`;
}

export const SPECTRUM_INPUTS: Inputs = {
  wavelength: ["any number from 380 to 729.9"],
  curve: [
    curveOf("380 to 730"),
    curveOf("300 to 500", "510 to 800"),
    curveOf("380 to 450", "451 to 500", "501 to 560", "561 to 600", "601 to 730"),
  ],
  kelvins: [
    "any number from 1000 to 10000",
    "any number from 500 to 1000",
    "any number from 10000 to 100000",
  ],
  spectrum: ["any curve", "any curve", 'illuminant(any of ["e", "d50", "d65"])'],
  /** In gamut, or out of it on either side. */
  linear_color: [
    `color(${CHANNEL}, ${CHANNEL}, ${CHANNEL})`,
    `color(${CHANNEL}, ${CHANNEL}, ${CHANNEL})`,
    "any wild_color",
    "color(1, 1, 1) * any number from -1 to 2",
  ],
  xyz: [`[${AMOUNT}, ${AMOUNT}, ${AMOUNT}]`],
  white_point: [`[${NEAR_ONE}, ${NEAR_ONE}, ${NEAR_ONE}]`],
};
