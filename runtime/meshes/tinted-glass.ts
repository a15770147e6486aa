import type { Color } from "../../src/image/color";
import { HallModel } from "../../src/reflectance/global-models";
import type { Shares } from "../../src/reflectance/illumination-model";
import type { Patch } from "../../src/reflectance/patch";
import type { MaterialOptions } from "../../src/shading/material";

/** Hall's model, with the refracted ray multiplied by the material's `transmissionFilter`. */
export class TintedGlassModel extends HallModel {
  override shares(patch: Patch): Shares {
    const { mirrored, transmitted } = super.shares(patch);
    const filter = patch.material.transmissionFilter;
    return { mirrored, transmitted: filter ? transmitted.hadamard(filter) : transmitted };
  }
}

const TINTED_GLASS = new TintedGlassModel();

/** The options for glass whose surface tints the light, as model files have it, however thick. */
export function tintedGlass(filter: Color | undefined): MaterialOptions {
  const isClear = !filter || Math.min(filter.red, filter.green, filter.blue) > 0.999;
  return isClear ? {} : { transmissionFilter: filter, model: TINTED_GLASS };
}
