import type { Color } from "../image/color";
import { point, type Vector } from "../math/tuple";
import { paintAt, type Paint } from "../patterns/pattern";

declare module "../scene/world" {
  interface WorldOptions {
    /** What shows where nothing is hit. Only path tracing is lit by it. Default: black. */
    sky?: Paint;
  }
  interface World {
    sky: Paint | undefined;
  }
}

/**
 * What a ray that hits nothing sees: `sky` at the point 1 unit from the origin in the ray's
 * direction. Where the ray started makes no difference, for the sky is endlessly far away.
 * @chapter 19
 */
export function skyColor(sky: Paint, direction: Vector): Color {
  return paintAt(sky, point(0, 0, 0).plus(direction.normalize()));
}
