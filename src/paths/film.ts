import { checkOneOf } from "../../runtime/support/one-of";
import { TONE_MAPS, type ToneMap } from "../../runtime/support/tone-maps";
import { Canvas } from "../image/canvas";
import { color, type Color } from "../image/color";
import { GAMUT_METHODS, intoGamut, type GamutMethod } from "../spectra/gamut";
import { brightnessOf, grey, mix } from "../textures/color-math";

export const MAX_EXPOSURE = 100;

const MIDDLE_GREY = 0.18;
const FILMIC_CONTRAST = 1.35;
// The part of each channel that spills into the others, so that a pure colour too can reach white.
const FILMIC_CROSSTALK = 0.04;

export interface FilmOptions {
  /** In stops: each one doubles the light. Default: 0. */
  exposure?: number;
  /** What becomes of a colour that a screen cannot show. Default: "clamp". */
  gamut?: GamutMethod;
  /** "filmic" rolls bright light off towards white, where "none" clips it. Default: "none". */
  toneMap?: ToneMap;
}

/** How linear radiance becomes the numbers in a PNG or PPM file. */
export interface Film extends Readonly<FilmOptions> {
  readonly exposure: number;
  readonly gamut: GamutMethod;
  readonly isSrgb: boolean;
}

declare module "../image/canvas" {
  interface Canvas {
    /** Without one, the pixels go into a file just as they are. */
    film: Film | undefined;
  }
}

export function checkFilm({ exposure = 0, gamut = "clamp", toneMap = "none" }: FilmOptions): void {
  checkOneOf(TONE_MAPS, toneMap);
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

/**
 * Tone mapping by an S-shaped curve, Naka and Rushton's, which keeps middle grey and never quite
 * reaches 1. Each channel takes it alone, so bright colours fade to white as they do on film.
 */
export function filmic(radiance: Color): Color {
  const curve = (light: number): number =>
    1 / (1 + (1 / MIDDLE_GREY - 1) * (MIDDLE_GREY / Math.max(light, 0)) ** FILMIC_CONTRAST);
  const { red, green, blue } = mix(radiance, grey(brightnessOf(radiance)), FILMIC_CROSSTALK);
  return color(curve(red), curve(green), curve(blue));
}

/** `developColor`, with the film's tone mapping between the exposure and the rest. */
export function developPixel(radiance: Color, film: Film): Color {
  if (film.toneMap !== "filmic") return developColor(radiance, film);
  return developColor(filmic(radiance.times(2 ** film.exposure)), { ...film, exposure: 0 });
}

/** The canvas as a screen should show it: a copy if it has a film, and otherwise itself. */
export function developed(canvas: Canvas): Canvas {
  const { width, height, film } = canvas;
  if (!film) return canvas;

  const result = new Canvas(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      result.writePixel(x, y, developPixel(canvas.pixelAt(x, y), film));
  }
  return result;
}
