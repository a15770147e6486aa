import type { Color } from "../../../src/image/color";
import { developColor } from "../../../src/paths/film";
import type { GamutMethod } from "../../../src/spectra/gamut";
import { byAxis, matching } from "../../../src/spectra/matching";
import { rgbOf } from "../../../src/spectra/rgb-space";
import { LONGEST, SHORTEST } from "../../../src/spectra/spectrum";

/** Linear light as a file should hold it. */
export function onScreen(linear: Color, gamut: GamutMethod = "clamp"): Color {
  return developColor(linear, { exposure: 0, gamut, isSrgb: true });
}

/** The wavelength that is this fraction of the way from violet to red. */
export function wavelengthAt(fraction: number): number {
  return SHORTEST + fraction * (LONGEST - SHORTEST);
}

/** The linear colour of one pure wavelength. */
export function pureColor(wavelength: number): Color {
  return rgbOf(byAxis((axis) => matching(axis, wavelength)));
}
