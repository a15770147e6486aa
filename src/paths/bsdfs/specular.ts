import { BLACK, type Color } from "../../image/color";
import { grey, peakOf } from "../../textures/color-math";
import type { Patch } from "../../reflectance/patch";
import { reflect } from "../../shading/reflect";
import type { Vector } from "../../math/tuple";
import { dielectricFresnel, unpolarised } from "../../reflectance/fresnel";
import { Bounce, type Surface } from "./bsdf";

/** Takes light from one direction alone. No lamp or other surface will ever choose just that one. */
export class Sharp implements Surface {
  readonly isSharp = true;

  constructor(
    readonly direction: Vector,
    readonly weight: Color,
    readonly goesThrough = false,
  ) {}

  get strength(): number {
    return peakOf(this.weight);
  }

  value(): Color {
    return BLACK;
  }

  density(): number {
    return 0;
  }

  sample(): Bounce {
    return new Bounce(this.direction, this.weight, Infinity, this.goesThrough);
  }
}

export function mirrorOf({ normalv, eyev }: Patch, weight: Color): Sharp {
  return new Sharp(reflect(eyev.negate(), normalv), weight);
}

/**
 * The `mirrorOf` the patch and then, unless all is reflected, the refraction that `goesThrough`.
 * Fresnel's equations part `share` between them, and the second is also scaled by (n1 / n2)².
 * @chapter 23
 */
export function glassOf(patch: Patch, share: number): Sharp[] {
  const { normalv, eyev, n1, n2 } = patch;
  const cosIn = normalv.dot(eyev);
  const reflected = unpolarised(dielectricFresnel(cosIn, n1, n2));
  const mirror = mirrorOf(patch, grey(share * reflected));
  if (reflected === 1) return [mirror];

  const ratio = n1 / n2;
  const cosOut = Math.sqrt(1 - ratio * ratio * (1 - cosIn * cosIn));
  const direction = normalv.times(ratio * cosIn - cosOut).minus(eyev.times(ratio));
  return [mirror, new Sharp(direction, grey(share * (1 - reflected) * ratio * ratio), true)];
}
