import type { Primitive } from "@gltf-transform/core";
import { color } from "../../src/image/color";
import { Material } from "../../src/shading/material";

export interface Surface {
  readonly material: Material | undefined;
  /** Which of the primitive's sets of UV coordinates the textures use. */
  readonly uvSet: number;
}

export class Materials {
  private readonly surfaces = new Map<unknown, Surface>();

  of(primitive: Primitive): Surface {
    const source = primitive.getMaterial();
    const [red, green, blue] = source?.getBaseColorFactor() ?? [];
    const material = source
      ? new Material({ color: color(red ?? 1, green ?? 1, blue ?? 1) })
      : undefined;
    if (!this.surfaces.has(source)) this.surfaces.set(source, { material, uvSet: 0 });
    return this.surfaces.get(source) as Surface;
  }
}
