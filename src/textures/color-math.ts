// Given in chapter 19.
import { color, type Color } from "../image/color";

/** From `a` at a share of 0, evenly to `b` at 1. */
export function mix(a: Color, b: Color, share: number): Color {
  return a.plus(b.minus(a).times(share));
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
