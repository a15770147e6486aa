import { color, type Color } from "../image/color";

/**
 * The share of light that is left after `distance` inside glass that takes away `absorption` in each
 * unit of length. A channel with no absorption loses nothing, even on an endless way.
 * @chapter 22
 */
export function transmittance(absorption: Color, distance: number): Color {
  const left = (rate: number): number => (rate === 0 ? 1 : Math.exp(-rate * distance));
  return color(left(absorption.red), left(absorption.green), left(absorption.blue));
}
