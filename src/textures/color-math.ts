// Given in chapter 19.
import { color, type Color } from "../image/color";

/** Linear interpolation: `a` at t = 0, and `b` at t = 1. */
export function mix(a: Color, b: Color, t: number): Color {
  return a.plus(b.minus(a).times(t));
}

/** The average of the three channels. */
export function brightnessOf({ red, green, blue }: Color): number {
  return (red + green + blue) / 3;
}

export function grey(level: number): Color {
  return color(level, level, level);
}

/** The greatest of the three channels. */
export function maxComponent({ red, green, blue }: Color): number {
  return Math.max(red, green, blue);
}
