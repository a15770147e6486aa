import { color, type Color } from "../../src/image/color";
import { mix } from "../../src/textures/color-math";
import { clamp } from "../../src/textures/lerp";

export { mix };

export const INK = color(0.04, 0.05, 0.12);
export const NAVY = color(0.1, 0.16, 0.34);
export const TEAL = color(0.08, 0.62, 0.62);
export const SKY = color(0.36, 0.62, 0.92);
export const PLUM = color(0.52, 0.24, 0.56);
export const CORAL = color(0.96, 0.34, 0.28);
export const GOLD = color(1, 0.74, 0.22);
export const CREAM = color(0.98, 0.94, 0.85);

/** From gold at 0, by way of coral and plum, to teal at 1. */
export function sunset(fraction: number): Color {
  const stops = [GOLD, CORAL, PLUM, SKY, TEAL];
  const position = clamp(fraction, 0, 1) * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  return mix(stops[index], stops[index + 1], position - index);
}

/** 0, 1, 2 and so on, up to but not including `count`. */
export function range(count: number): number[] {
  return [...Array(count).keys()];
}
