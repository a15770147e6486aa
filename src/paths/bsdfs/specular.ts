import { BLACK, type Color } from "../../image/color";
import type { Vector } from "../../math/tuple";
import { dielectricFresnel, unpolarised } from "../../reflectance/fresnel";
import type { Patch } from "../../reflectance/patch";
import { reflect } from "../../shading/reflect";
import { refractedDirection } from "../../shading/refraction";
import { grey, maxComponent } from "../../textures/color-math";
import { BSDFSample, type BSDF } from "./bsdf";

/**
 * A delta BSDF: perfect reflection or refraction, which takes light from one direction only. No
 * other sampling ever chooses exactly that one, so `eval` and `pdf` are 0.
 */
export class Specular implements BSDF {
  readonly isDelta = true;

  constructor(
    readonly direction: Vector,
    readonly weight: Color,
    readonly isTransmission = false,
  ) {}

  get strength(): number {
    return maxComponent(this.weight);
  }

  eval(): Color {
    return BLACK;
  }

  pdf(): number {
    return 0;
  }

  sample(): BSDFSample {
    return new BSDFSample(this.direction, this.weight, Infinity, this.isTransmission);
  }
}

export function mirrorOf({ normalv, eyev }: Patch, weight: Color): Specular {
  return new Specular(reflect(eyev.negate(), normalv), weight);
}

/**
 * A smooth dielectric: the `mirrorOf` the patch and then, except under total internal reflection, a
 * refraction that `isTransmission`. The Fresnel equations divide `weight` between them, and the
 * second is also scaled by (n1 / n2)².
 * @chapter 23
 */
export function glassOf(patch: Patch, weight: number): Specular[] {
  const { normalv, eyev, n1, n2 } = patch;
  const reflected = unpolarised(dielectricFresnel(normalv.dot(eyev), n1, n2));
  const mirror = mirrorOf(patch, grey(weight * reflected));
  const direction = refractedDirection(patch);
  if (!direction) return [mirror];

  const transmitted = weight * (1 - reflected) * (n1 / n2) ** 2;
  return [mirror, new Specular(direction, grey(transmitted), true)];
}
