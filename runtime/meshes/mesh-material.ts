import type { Color } from "../../src/image/color";
import { Material, type MaterialOptions } from "../../src/shading/material";
import type { Uv } from "../../src/textures/uv";
import type { MeshTexture } from "./mesh-texture";
import { reflectanceOf, type MetallicRoughness } from "./metallic-roughness";

/** What a model file can say of a surface, beyond a `Material`. A map multiplies its value. */
export interface MaterialMaps {
  /** Takes the place of the options that say how the surface reflects. */
  readonly pbr?: MetallicRoughness;
  /** These three need `pbr`. */
  readonly roughnessMap?: MeshTexture;
  readonly metallicMap?: MeshTexture;
  readonly transmissionMap?: MeshTexture;
  readonly specularMap?: MeshTexture;
  readonly emissionMap?: MeshTexture;

  /** The fraction of rays that meet the surface. The rest go straight on. Default: 1. */
  readonly opacity?: number;
  readonly opacityMap?: MeshTexture;
  /** If given, the surface is whole where the opacity reaches this, and cut out elsewhere. */
  readonly cutoff?: number;

  /** Whether the colours of the vertices multiply the material's. Default: false. */
  readonly vertexColors?: boolean;
}

// Compression leaves noise in the black and the white of a mask.
const OPACITY_TOLERANCE = 0.02;

/** Whether a hit on this material must look up its texels: for a cut-out, or for more than colour. */
export function hasMaps(material: Material): boolean {
  return material instanceof MeshMaterial && (material.varies || !material.isOpaque);
}

/** A material that can differ from texel to texel. A `Model` asks it for a plain one at each hit. */
export class MeshMaterial extends Material {
  /** Whether it varies in more than its colour, normal and opacity. */
  readonly varies: boolean;

  constructor(
    options: MaterialOptions,
    readonly maps: MaterialMaps,
  ) {
    super({ ...options, ...(maps.pbr && reflectanceOf(maps.pbr, options.color)) });
    const { pbr, roughnessMap, metallicMap, transmissionMap, specularMap, emissionMap } = maps;
    const isTinted = pbr !== undefined && tintsByColor(pbr) && !this.metal;
    this.varies =
      Boolean(roughnessMap ?? metallicMap ?? transmissionMap ?? specularMap ?? emissionMap) ||
      (isTinted && Boolean(this.pattern ?? maps.vertexColors));
  }

  get isOpaque(): boolean {
    return !this.maps.opacityMap && (this.maps.opacity ?? 1) >= 1;
  }

  /** From 0, where the surface is cut out, to 1. */
  opacityAt(uv: Uv): number {
    const { opacity = 1, opacityMap, cutoff } = this.maps;
    const value = opacityMap ? opacity * opacityMap.valueAt(uv) : opacity;
    if (cutoff !== undefined) return value >= cutoff ? 1 : 0;
    return value < OPACITY_TOLERANCE ? 0 : value > 1 - OPACITY_TOLERANCE ? 1 : value;
  }

  /** The plain material at one point. `pattern` is the triangle's, with any vertex colours. */
  at(uv: Uv, opacity: number, { pattern }: Material, colorAt: () => Color): Material {
    const { pbr, roughnessMap, metallicMap, transmissionMap, specularMap, emissionMap } = this.maps;
    const material = new Material(this);
    material.pattern = pattern;
    if (pbr) {
      const roughness = pbr.roughness * (roughnessMap?.valueAt(uv) ?? 1);
      const metallic = pbr.metallic * (metallicMap?.valueAt(uv) ?? 1);
      const transmission = (pbr.transmission ?? 0) * (transmissionMap?.valueAt(uv) ?? 1);
      const color = tintsByColor(pbr) ? colorAt() : undefined;
      Object.assign(material, reflectanceOf({ ...pbr, roughness, metallic, transmission }, color));
    }
    if (specularMap && !material.metal) {
      const level = specularMap.valueAt(uv);
      material.specular *= level;
      material.gloss = material.gloss?.times(level);
    }
    if (emissionMap) material.emission = this.emission.hadamard(emissionMap.colorAtUv(uv));
    if (opacity < 1) fade(material, opacity);
    return material;
  }
}

/** Whether the base colour goes into the glossy lobe or the transmitted light. */
function tintsByColor({ metallic, transmission = 0 }: MetallicRoughness): boolean {
  return metallic > 0 || transmission > 0;
}

/** Lets through, unbent, what the surface does not cover. */
function fade(material: Material, opacity: number): void {
  if (material.metal) {
    // A metal is never transparent, so it becomes paint.
    material.metal = false;
    material.model = undefined;
    material.diffuse = 0.7;
  }
  material.ambient *= opacity;
  material.diffuse *= opacity;
  material.specular *= opacity;
  material.gloss = material.gloss?.times(opacity);
  material.emission = material.emission.times(opacity);
  if (material.refractiveIndex === 1) material.reflective = 0;
  material.transparency = 1 - opacity * (1 - material.transparency);
}
