// Integrators that show the shapes, and need no light.
import { BLACK, color, WHITE, type Color } from "../image/color";
import { BoundingBox } from "../shapes/bounding-box";
import type { Ray } from "../shapes/ray";
import type { Uv } from "../textures/uv";
import { prepareComputations, type Computations } from "../shading/computations";
import { Integrator } from "./integrator";
import { firstHit, isShadowed, type World } from "../scene/world";
import { FOR, type Sampler } from "./sampling/sampler";
import { around, cosineWeighted } from "./sampling/warps";

/** Right is red, up is green, and -z, which most cameras look from, is blue. */
export class NormalsIntegrator extends Integrator {
  readonly name = "normals";
  override readonly isLinear = false;
  override readonly usualSamples = 4;

  colorAlong(world: World, ray: Ray): Color {
    const hit = firstHit(world, ray);
    if (!hit) return BLACK;
    // On the eye's side, as shading has it: which way a triangle's own points is a matter of habit.
    const { x, y, z } = prepareComputations(hit, ray).normalv;
    return color((1 + x) / 2, (1 + y) / 2, (1 - z) / 2);
  }
}

/** Ambient occlusion: white clay on a cloudy day, without the bounces. */
export class OcclusionIntegrator extends Integrator {
  readonly name = "ao";
  private reach = this.options.reach;

  colorAlong(world: World, ray: Ray, sampler: Sampler): Color {
    const hit = firstHit(world, ray);
    if (!hit) return BLACK;
    const reach = (this.reach ??= usualReach(world));
    const comps = prepareComputations(hit, ray);
    return isOpen(world, comps, sampler.square(FOR.direction), reach) ? WHITE : BLACK;
  }

  override forget(): void {
    this.reach = this.options.reach;
  }
}

/**
 * Whether nothing casts a shadow within `reach` of the hit, in the `cosineWeighted` direction
 * `around` its normal.
 * @chapter 23
 */
export function isOpen(world: World, comps: Computations, square: Uv, reach: number): boolean {
  const { overPoint, normalv } = comps;
  const way = around(normalv, cosineWeighted(square)).times(reach);
  return !isShadowed(world, overPoint.plus(way), overPoint);
}

/** A quarter of the diagonal of the box round all that has an end: less than a room, or it would be black. */
function usualReach(world: World): number {
  const sizeOf = ({ min, max }: BoundingBox): number => max.minus(min).magnitude();
  const boxes = world.objects
    .map((shape) => shape.parentSpaceBounds())
    .filter((box) => Number.isFinite(sizeOf(box)));
  const all = boxes.reduce((sum, box) => sum.plusBox(box), BoundingBox.empty());
  return boxes.length > 0 ? sizeOf(all) / 4 : 1;
}
