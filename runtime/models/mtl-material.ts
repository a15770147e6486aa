// What an entry of an MTL file means, as the programs that write them have it.
import { BLACK, WHITE, type Color } from "../../src/image/color";
import type { Material, MaterialOptions } from "../../src/shading/material";
import { brightnessOf, grey } from "../../src/textures/color-math";
import { clamp } from "../../src/textures/lerp";
import { MeshMaterial, type MaterialMaps } from "../meshes/mesh-material";
import { halfAngleOf, highlightOf } from "../meshes/metallic-roughness";
import { tintedGlass } from "../meshes/tinted-glass";
import type { MtlEntry } from "./mtl";
import type { MtlTextures } from "./mtl-textures";
import { transparencyOf, type Transparency } from "./mtl-transparency";

// What the numbers after "illum" turn on.
const WITHOUT_HIGHLIGHT = [0, 1];
const WITH_REFLECTION = [3, 5, 8];
const BLENDER_METAL = [3, 6];

// A highlight with a lower exponent covers the whole surface, so it fades out towards "Ns 0".
const LEAST_FULL_SHININESS = 5;

// In the Principled BSDF a Ks of 0.5 stands for a reflectance of 4%.
const REFLECTANCE_PER_KS = 0.08;

export function materialFrom(entry: MtlEntry, textures: MtlTextures): Material {
  const { kd = WHITE, ke = BLACK } = entry.values;
  // Some exporters write a black colour beside a texture.
  const orWhite = (color: Color): Color => (brightnessOf(color) > 0 ? color : WHITE);
  const pattern = textures.cutOutColors(orWhite(kd));
  const emissionMap = textures.get("emission");
  const transparency = transparencyOf(entry);
  const metallicRoughness = metallicRoughnessOf(entry, textures, transparency);

  return new MeshMaterial(
    {
      color: kd,
      pattern,
      emission: emissionMap ? orWhite(ke) : ke,
      bump: textures.bump(),
      ...(!metallicRoughness && phongOf(entry, transparency)),
    },
    {
      ...metallicRoughness,
      ...textures.opacity(transparency.opacity),
      specularMap: textures.get("specular"),
      emissionMap,
      // Scanners write both a texture and a coarse copy of it in the vertices.
      vertexColors: !pattern,
    },
  );
}

function phongOf(
  { exporter, values, maps }: MtlEntry,
  { transmission, refractiveIndex, filter }: Transparency,
): MaterialOptions {
  const { ks = maps.specular ? WHITE : BLACK, ns, illum = 2 } = values;
  const isGlass = transmission > 0 && refractiveIndex > 1;
  const isMirror = WITH_REFLECTION.includes(illum);
  const fade = clamp((ns ?? Infinity) / LEAST_FULL_SHININESS, 0, 1);
  const highlight = WITHOUT_HIGHLIGHT.includes(illum) ? BLACK : ks.times(fade);

  const options: MaterialOptions = {
    ambient: 0.1 * (1 - transmission),
    diffuse: 1 - transmission,
    specular: brightnessOf(highlight),
    gloss: isMirror ? BLACK : highlight,
    shininess: ns === undefined ? undefined : Math.max(ns, 1),
    // Glass must be reflective for its Fresnel reflection to show at grazing angles.
    reflective: isGlass ? transmission : isMirror ? brightnessOf(ks) : 0,
    transparency: transmission,
    // Exporters give every material an index, but an opaque wall must not bend rays behind it.
    refractiveIndex: isGlass ? refractiveIndex : 1,
    ...tintedGlass(filter),
  };
  if (exporter !== "blender" || ns === undefined || isMirror) return options;

  const gloss = highlight.times(REFLECTANCE_PER_KS);
  const specular = Math.min(brightnessOf(highlight), highlightOf(brightnessOf(gloss), ns));
  return { ...options, gloss, specular, roughness: halfAngleOf(blenderRoughnessOf(ns)) };
}

/**
 * Nothing, if Phong's model will do. Without Pr and Pm, Blender puts the roughness in Ns and
 * map_Ns, and the metallic in Ka and map_refl.
 */
function metallicRoughnessOf(
  { exporter, values }: MtlEntry,
  textures: MtlTextures,
  { transmission, refractiveIndex }: Transparency,
): MaterialMaps | undefined {
  const { pr, pm, ns, ka = BLACK, ks = grey(0.5), illum = 2 } = values;
  const isBlender = exporter === "blender";
  const roughnessMap =
    textures.get("roughness") ?? (isBlender ? textures.get("shininess") : undefined);
  const metallicMap =
    textures.get("metallic") ?? (isBlender ? textures.get("reflection") : undefined);
  const metallic = pm ?? (isBlender && BLENDER_METAL.includes(illum) ? brightnessOf(ka) : 0);
  if ((pr ?? pm ?? roughnessMap ?? metallicMap) === undefined && metallic === 0) return undefined;

  // A map takes the place of its number.
  const roughness = pr ?? (ns === undefined ? 0.5 : blenderRoughnessOf(ns));
  const pbr = {
    roughness: roughnessMap ? 1 : roughness,
    metallic: metallicMap ? 1 : metallic,
    reflectance: REFLECTANCE_PER_KS * brightnessOf(ks),
    transmission,
    refractiveIndex,
  };
  return { pbr, roughnessMap, metallicMap };
}

/** Blender writes Ns = 1000 (1 - roughness)². */
function blenderRoughnessOf(ns: number): number {
  return 1 - Math.sqrt(clamp(ns / 1000, 0, 1));
}
