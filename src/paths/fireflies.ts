import type { Color } from "../image/color";
import { peakOf } from "../textures/color-math";

/**
 * The light, dimmed if need be until no channel is above `limit`. It keeps its hue.
 * @chapter 24
 */
export function tamed(light: Color, limit: number): Color {
  const peak = peakOf(light);
  return peak > limit ? light.times(limit / peak) : light;
}
