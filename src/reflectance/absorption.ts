import { color, type Color } from "../image/color";

/**
 * The Beer-Lambert law: the fraction of each channel that is left after `distance` in a medium with
 * this absorption coefficient. A channel with no absorption loses nothing, even if the distance is
 * Infinity.
 * @chapter 22
 */
export function transmittance(absorption: Color, distance: number): Color {
  const channel = (rate: number): number => (rate === 0 ? 1 : Math.exp(-rate * distance));
  return color(channel(absorption.red), channel(absorption.green), channel(absorption.blue));
}
