import type { Color } from "../image/color";
import { maxComponent } from "../textures/color-math";

/**
 * The light, dimmed if need be until no channel is above `limit`. It keeps its hue.
 * @chapter 24
 */
export function clampRadiance(light: Color, limit: number): Color {
  const peak = maxComponent(light);
  return peak > limit ? light.times(limit / peak) : light;
}
