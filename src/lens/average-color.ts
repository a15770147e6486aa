import { BLACK, type Color } from "../image/color";
import { colorAt } from "../scene/color-at";
import type { World } from "../scene/world";
import { during } from "../soft-lights/current-sample";
import type { LensCamera } from "./lens-camera";
import type { Sample } from "./samples";

/**
 * The average of the colours along each sample's `rayForSample`, with `depth` bounces. Trace each
 * ray inside `during(sample, () => …)`, which sets the time for moving shapes.
 * @chapter 20
 */
export function averageColor(
  camera: LensCamera,
  world: World,
  x: number,
  y: number,
  samples: readonly Sample[],
  depth?: number,
): Color {
  let sum = BLACK;
  for (const sample of samples) {
    const ray = camera.rayForSample(x, y, sample);
    sum = sum.plus(during(sample, () => colorAt(world, ray, depth)));
  }
  return sum.times(1 / samples.length);
}
