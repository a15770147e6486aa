import { checkOneOf } from "../../runtime/support/one-of";
import { Canvas } from "../image/canvas";
import { color, type Color } from "../image/color";
import { GAMUT_METHODS, intoGamut, type GamutMethod } from "../spectra/gamut";

export const MAX_EXPOSURE = 100;

export interface FilmOptions {
  /** In stops: each one doubles the light. Default: 0. */
  exposure?: number;
  /** What becomes of a colour that a screen cannot show. Default: "clamp". */
  gamut?: GamutMethod;
}

/** How linear radiance becomes the numbers in a PNG or PPM file. */
export interface Film extends Readonly<Required<FilmOptions>> {
  readonly isSrgb: boolean;
}

declare module "../image/canvas" {
  interface Canvas {
    /** Without one, the pixels go into a file just as they are. */
    film: Film | undefined;
  }
}

export function checkFilm({ exposure = 0, gamut = "clamp" }: FilmOptions): void {
  checkOneOf(GAMUT_METHODS, gamut);
  if (!(Math.abs(exposure) <= MAX_EXPOSURE)) {
    throw new RangeError(`exposure is from -${MAX_EXPOSURE} to ${MAX_EXPOSURE}, not ${exposure}`);
  }
}

/**
 * The sRGB transfer function: encodes a linear value for the screen. Both run from 0 to 1.
 * @chapter 23
 */
export function toSrgb(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

/**
 * Radiance as a file should hold it: first scaled by the exposure, then brought `intoGamut`, and
 * last, if the film `isSrgb`, encoded.
 * @chapter 23
 */
export function developColor(radiance: Color, { exposure, gamut, isSrgb }: Film): Color {
  const shown = intoGamut(radiance.times(2 ** exposure), gamut);
  return isSrgb ? color(toSrgb(shown.red), toSrgb(shown.green), toSrgb(shown.blue)) : shown;
}

/** The canvas as a screen should show it: a copy if it has a film, and otherwise itself. */
export function developed(canvas: Canvas): Canvas {
  const { width, height, film } = canvas;
  if (!film) return canvas;

  const result = new Canvas(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      result.writePixel(x, y, developColor(canvas.pixelAt(x, y), film));
  }
  return result;
}
