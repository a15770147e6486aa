import { BLACK, color, type Color } from "../../src/image/color";
import { Integrator } from "../../src/paths/integrator";
import { firstHit } from "../../src/reflectance/first-hit";
import type { World } from "../../src/scene/world";
import { prepareComputations } from "../../src/shading/computations";
import type { Ray } from "../../src/shapes/ray";

/** Right is red, up is green, and -z, which most cameras look from, is blue. */
export class NormalsIntegrator extends Integrator {
  readonly name = "normals";
  override readonly isLinear = false;
  override readonly usualSamples = 4;

  colorAlong(world: World, ray: Ray): Color {
    const hit = firstHit(world, ray);
    if (!hit) return BLACK;
    // Flipped towards the eye, as in shading: a triangle's own normal depends on its winding.
    const { x, y, z } = prepareComputations(hit, ray).normalv;
    return color((1 + x) / 2, (1 + y) / 2, (1 - z) / 2);
  }
}
