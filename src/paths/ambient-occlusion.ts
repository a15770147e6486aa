import { BLACK, WHITE, type Color } from "../image/color";
import { firstHit } from "../reflectance/first-hit";
import { isShadowed, type World } from "../scene/world";
import type { Computations } from "../shading/computations";
import { keptAbove } from "../shading/shading-normal";
import { BoundingBox } from "../shapes/bounding-box";
import type { Ray } from "../shapes/ray";
import type { Uv } from "../textures/uv";
import { Integrator } from "./integrator";
import { prepareHit } from "./prepare-hit";
import { FOR, type Sampler } from "./sampling/sampler";
import { sampleCosineHemisphere, toWorld } from "./sampling/warps";

/** Ambient occlusion: the cosine-weighted fraction of directions in which nothing is near. */
export class OcclusionIntegrator extends Integrator {
  readonly name = "ao";
  private reach = this.options.reach;

  colorAlong(world: World, ray: Ray, sampler: Sampler): Color {
    const hit = firstHit(world, ray);
    if (!hit) return BLACK;
    const reach = (this.reach ??= usualReach(world));
    const comps = prepareHit(hit, ray);
    return isUnoccluded(world, comps, sampler.square(FOR.direction), reach) ? WHITE : BLACK;
  }

  override forget(): void {
    this.reach = this.options.reach;
  }
}

/**
 * Whether nothing casts a shadow within the distance `reach` of the hit, in a cosine-weighted
 * direction round its normal that `square` chooses. On smooth triangles and bumps that may lead
 * into the surface: `keptAbove(comps.geometricNormal, direction)` mirrors it back out, if you want
 * them not to occlude themselves.
 * @chapter 23
 */
export function isUnoccluded(
  world: World,
  comps: Computations,
  square: Uv,
  reach: number,
): boolean {
  const { overPoint, normalv, geometricNormal } = comps;
  const direction = keptAbove(geometricNormal, toWorld(normalv, sampleCosineHemisphere(square)));
  return !isShadowed(world, overPoint.plus(direction.times(reach)), overPoint);
}

/** A quarter of the diagonal of the finite shapes' bounds. With much more, a room is all black. */
function usualReach(world: World): number {
  const sizeOf = ({ min, max }: BoundingBox): number => max.minus(min).magnitude();
  const boxes = world.objects
    .map((shape) => shape.parentSpaceBounds())
    .filter((box) => Number.isFinite(sizeOf(box)));
  const all = boxes.reduce((sum, box) => sum.plusBox(box), BoundingBox.empty());
  return boxes.length > 0 ? sizeOf(all) / 4 : 1;
}
