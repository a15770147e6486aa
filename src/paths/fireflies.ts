import type { Color } from "../image/color";
import { maxComponent } from "../textures/color-math";

/**
 * The radiance, scaled down if need be until no channel is above `limit`. It keeps its hue. This
 * removes fireflies, at the price of bias.
 * @chapter 24
 */
export function clampRadiance(radiance: Color, limit: number): Color {
  const peak = maxComponent(radiance);
  return peak > limit ? radiance.times(limit / peak) : radiance;
}
