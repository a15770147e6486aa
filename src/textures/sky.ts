import type { Color } from "../image/color";
import { point, type Vector } from "../math/tuple";
import { paintAt, type Paint } from "../patterns/pattern";

declare module "../scene/world" {
  interface WorldOptions {
    /**
     * The environment, which shows where nothing is hit. It lights only path tracing. Default:
     * black.
     */
    sky?: Paint;
  }
  interface World {
    sky: Paint | undefined;
  }
}

/**
 * The environment map's colour for a ray that hits nothing: `sky` at the point 1 unit from the
 * origin in the ray's direction. The sky is infinitely far away, so the ray's origin plays no part.
 * @chapter 19
 */
export function skyColor(sky: Paint, direction: Vector): Color {
  return paintAt(sky, point(0, 0, 0).plus(direction.normalize()));
}
