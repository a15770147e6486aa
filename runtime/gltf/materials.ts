import type { Material as GltfMaterial } from "@gltf-transform/core";
import type {
  EmissiveStrength,
  IOR,
  PBRSpecularGlossiness,
  Specular,
  Transmission,
  Volume,
} from "@gltf-transform/extensions";
import { BLACK, color, type Color } from "../../src/image/color";
import type { Material } from "../../src/shading/material";
import { maxComponent } from "../../src/textures/color-math";
import { clamp } from "../../src/textures/lerp";
import type { Warn } from "../formats/warnings";
import { MeshNormalMap } from "../meshes/mesh-bumps";
import { MeshMaterial, type MaterialMaps } from "../meshes/mesh-material";
import { MeshTexture, type Channel } from "../meshes/mesh-texture";
import { DilatedBitmap } from "../support/dilated-bitmap";
import { quoted } from "../support/format-error";
import type { Images } from "./images";
import { Textures, type TextureUse } from "./textures";

export interface Surface {
  readonly material: Material | undefined;
  /** Which of the primitive's sets of UV coordinates the textures use. */
  readonly uvSet: number;
}

/** What a material needs to know of the triangles that have it. */
export interface Geometry {
  readonly hasColors: boolean;
  /** Whether they enclose a volume. A sheet of glass with no thickness bends no rays. */
  readonly isClosed: boolean;
}

const USUAL_INDEX = 1.5;
// For a material whose glossiness is in a texture.
const USUAL_ROUGHNESS = 0.5;
// No dielectric reflects as much as this at normal incidence, and every metal does.
const LEAST_METAL_REFLECTANCE = 0.3;
// Keeps the absorption finite.
const LEAST_ATTENUATION = 1e-6;

/** The materials of one glTF file. Each is made when a primitive first asks for it. */
export class Materials {
  private readonly surfaces = new Map<GltfMaterial, Surface[]>();

  constructor(
    private readonly images: Images | undefined,
    private readonly warn: Warn,
  ) {}

  of(source: GltfMaterial | null, geometry: Geometry): Surface {
    if (!source) return { material: undefined, uvSet: 0 };
    const variants = this.surfaces.get(source) ?? [];
    this.surfaces.set(source, variants);
    const variant = 2 * Number(geometry.hasColors) + Number(geometry.isClosed);
    return (variants[variant] ??= this.make(source, geometry));
  }

  private make(source: GltfMaterial, geometry: Geometry): Surface {
    const owner = source.getName() ? `the material ${quoted(source.getName())}` : "a material";
    const warn: Warn = (reason, advice) => this.warn(`in ${owner}, ${reason}`, advice);
    const textures = new Textures(this.images, warn);
    return { material: materialOf(source, geometry, textures, warn), uvSet: textures.uvSet ?? 0 };
  }
}

export function transmissionOf(source: GltfMaterial | null): number {
  return (
    source?.getExtension<Transmission>("KHR_materials_transmission")?.getTransmissionFactor() ?? 0
  );
}

function materialOf(
  source: GltfMaterial,
  geometry: Geometry,
  textures: Textures,
  warn: Warn,
): Material {
  const older = source.getExtension<PBRSpecularGlossiness>("KHR_materials_pbrSpecularGlossiness");
  const factor = older?.getDiffuseFactor() ?? source.getBaseColorFactor();
  const base = older
    ? textures.use("diffuseTexture", older.getDiffuseTexture(), older.getDiffuseTextureInfo())
    : textures.use(
        "baseColorTexture",
        source.getBaseColorTexture(),
        source.getBaseColorTextureInfo(),
      );
  const alpha = alphaOf(source, factor[3], base);
  const colors =
    base && alpha.opacityMap ? { ...base, bitmap: new DilatedBitmap(base.bitmap) } : base;

  if (source.getExtension("KHR_materials_unlit")) {
    if (!geometry.hasColors)
      return unlit(colorOf(factor), { ...alpha, emissionMap: colorMap(colors) });
    warn(
      '"KHR_materials_unlit" is not drawn',
      "Faces with vertex colours are lit like any others.",
    );
  }

  const { metalColor, ...reflection } = older
    ? specularGlossiness(older, warn)
    : metallicRoughness(source, geometry, textures, warn);
  const tint = metalColor ?? colorOf(factor);
  const normals = textures.use(
    "normalTexture",
    source.getNormalTexture(),
    source.getNormalTextureInfo(),
  );
  const { emission, emissionMap } = emissionOf(source, textures);
  return new MeshMaterial(
    {
      color: tint,
      pattern: colorMap(colors, tint),
      emission,
      bump:
        normals &&
        new MeshNormalMap(new MeshTexture(normals.bitmap, normals.options), {
          strength: source.getNormalScale(),
        }),
      absorption: absorptionOf(source),
    },
    {
      ...reflection,
      ...alpha,
      emissionMap,
      vertexColors: geometry.hasColors,
    },
  );
}

type Reflection = MaterialMaps & { metalColor?: Color };

function metallicRoughness(
  source: GltfMaterial,
  { isClosed }: Geometry,
  textures: Textures,
  warn: Warn,
): Reflection {
  const specular = source.getExtension<Specular>("KHR_materials_specular");
  const transmission = source.getExtension<Transmission>("KHR_materials_transmission");
  if (specular?.getSpecularColorTexture())
    warn("specularColorTexture is not drawn", "Its factor is used alone.");

  const given = source.getExtension<IOR>("KHR_materials_ior")?.getIOR() ?? USUAL_INDEX;
  const index = given >= 1 ? given : USUAL_INDEX;
  const fresnel =
    ((index - 1) / (index + 1)) ** 2 * Math.max(...(specular?.getSpecularColorFactor() ?? [1]));
  const both = textures.use(
    "metallicRoughnessTexture",
    source.getMetallicRoughnessTexture(),
    source.getMetallicRoughnessTextureInfo(),
  );
  const speculars = textures.use(
    "specularTexture",
    specular?.getSpecularTexture(),
    specular?.getSpecularTextureInfo(),
  );
  const transmissions = textures.use(
    "transmissionTexture",
    transmission?.getTransmissionTexture(),
    transmission?.getTransmissionTextureInfo(),
  );
  return {
    pbr: {
      roughness: source.getRoughnessFactor(),
      metallic: source.getMetallicFactor(),
      reflectance: clamp(fresnel, 0, 1) * clamp(specular?.getSpecularFactor() ?? 1, 0, 1),
      transmission: transmissionOf(source),
      refractiveIndex: isClosed || volumeOf(source) ? index : 1,
    },
    roughnessMap: valueMap(both, "green"),
    metallicMap: valueMap(both, "blue"),
    specularMap: valueMap(speculars, "alpha"),
    transmissionMap: valueMap(transmissions, "red"),
  };
}

/** The model that came before metallic-roughness, which many older files require. */
function specularGlossiness(source: PBRSpecularGlossiness, warn: Warn): Reflection {
  if (source.getSpecularGlossinessTexture()) {
    warn("specularGlossinessTexture is not drawn", "Convert the model to metal and roughness.");
    return { pbr: { roughness: USUAL_ROUGHNESS, metallic: 0 } };
  }
  const roughness = 1 - source.getGlossinessFactor();
  const specular = colorOf(source.getSpecularFactor());
  const reflectance = maxComponent(specular);
  const isBlack = maxComponent(colorOf(source.getDiffuseFactor())) < reflectance / 10;
  if (isBlack && reflectance > LEAST_METAL_REFLECTANCE)
    return { pbr: { roughness, metallic: 1 }, metalColor: specular };
  return {
    pbr: { roughness, metallic: 0, reflectance: Math.min(reflectance, LEAST_METAL_REFLECTANCE) },
  };
}

function emissionOf(
  source: GltfMaterial,
  textures: Textures,
): { emission: Color; emissionMap?: MeshTexture } {
  const strength = source.getExtension<EmissiveStrength>("KHR_materials_emissive_strength");
  const emission = colorOf(source.getEmissiveFactor()).times(
    Math.max(strength?.getEmissiveStrength() ?? 1, 0),
  );
  const texture = source.getEmissiveTexture();
  if (!texture || maxComponent(emission) === 0) return { emission };

  // Such a texture is mostly black, so without it the factor would light up the whole model.
  const emissionMap = colorMap(
    textures.use("emissiveTexture", texture, source.getEmissiveTextureInfo()),
  );
  return { emission: emissionMap ? emission : BLACK, emissionMap };
}

/** It shows its colour in any light, as only an emitter does. */
function unlit(emission: Color, maps: MaterialMaps): Material {
  return new MeshMaterial({ color: BLACK, emission, ambient: 0, diffuse: 0, specular: 0 }, maps);
}

function alphaOf(source: GltfMaterial, opacity: number, base?: TextureUse): MaterialMaps {
  const mode = source.getAlphaMode();
  if (mode === "OPAQUE") return {};
  return {
    opacity: clamp(opacity, 0, 1),
    opacityMap: base?.bitmap.alpha && valueMap(base, "alpha"),
    cutoff: mode === "MASK" ? source.getAlphaCutoff() : undefined,
  };
}

/** A thickness of 0 means that the surface is a thin wall. */
function volumeOf(source: GltfMaterial): Volume | undefined {
  const volume = source.getExtension<Volume>("KHR_materials_volume");
  return volume && volume.getThicknessFactor() > 0 && transmissionOf(source) > 0
    ? volume
    : undefined;
}

/** By Beer's law: white light has the attenuation colour after the attenuation distance. */
function absorptionOf(source: GltfMaterial): Color | undefined {
  const volume = volumeOf(source);
  if (!volume) return undefined;
  const distance = Math.max(volume.getAttenuationDistance(), LEAST_ATTENUATION);
  const [red, green, blue] = volume
    .getAttenuationColor()
    .map((each) => -Math.log(clamp(each, LEAST_ATTENUATION, 1)) / distance);
  return red + green + blue > 0 ? color(red, green, blue) : undefined;
}

function colorMap(use: TextureUse | undefined, tint?: Color): MeshTexture | undefined {
  return use && new MeshTexture(use.bitmap, { ...use.options, tint });
}

function valueMap(use: TextureUse | undefined, channel: Channel): MeshTexture | undefined {
  return use && new MeshTexture(use.bitmap, { ...use.options, channel });
}

function colorOf([red, green, blue]: readonly number[]): Color {
  return color(Math.max(red, 0), Math.max(green, 0), Math.max(blue, 0));
}
