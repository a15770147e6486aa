// Given in chapter 23. Its exercises are for chapter 25.
// Gamut mapping: three ways to bring a linear colour within a screen's range of 0 to 1.
import { color, type Color } from "../image/color";
import { grey, maxComponent, mix } from "../textures/color-math";
import { clamp } from "../textures/lerp";

export const GAMUT_METHODS = ["clamp", "scale", "desaturate"] as const;
export type GamutMethod = (typeof GAMUT_METHODS)[number];

export function intoGamut(linear: Color, method: GamutMethod): Color {
  if (method === "clamp") return clamped(linear);
  return method === "scale" ? scaledDown(linear) : desaturated(linear);
}

/** Clamps each channel by itself, which changes the hue. */
export function clamped({ red, green, blue }: Color): Color {
  return color(clamp(red, 0, 1), clamp(green, 0, 1), clamp(blue, 0, 1));
}

/** The luminance, Y, of a colour in linear sRGB. */
export function luminanceOf({ red, green, blue }: Color): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/**
 * Keeps the hue: dims the colour until no channel is above 1. A negative channel becomes 0.
 * @chapter 25
 */
export function scaledDown(linear: Color): Color {
  return clamped(linear.times(1 / Math.max(maxComponent(linear), 1)));
}

/**
 * Keeps the luminance: moves the colour towards the grey of its `luminanceOf`, just far enough to
 * fit. If that grey does not fit either, it is black or white.
 * @chapter 25
 */
export function desaturated(linear: Color): Color {
  const level = clamp(luminanceOf(linear), 0, 1);
  let kept = 1;
  for (const channel of [linear.red, linear.green, linear.blue]) {
    const fitted = clamp(channel, 0, 1);
    if (fitted !== channel) kept = Math.min(kept, (fitted - level) / (channel - level));
  }
  return mix(grey(level), linear, kept);
}
