import { WHITE, type Color } from "../../src/image/color";
import type { Bitmap } from "../../src/textures/bitmap";
import type { Bump } from "../../src/textures/bumps";
import { cutOutBy, hasAlpha } from "../meshes/cut-outs";
import { MeshHeightMap, MeshNormalMap } from "../meshes/mesh-bumps";
import type { MaterialMaps } from "../meshes/mesh-material";
import { MeshTexture } from "../meshes/mesh-texture";
import { DilatedBitmap } from "../support/dilated-bitmap";
import { namesIn } from "../support/statements";
import type { MapName, MtlEntry } from "./mtl";
import type { TextureFiles } from "./texture-files";
import { parseTextureLine, type TextureLine } from "./texture-line";

// MTL gives heights no scale. With "-bm 1", white stands this much of the texture's width high.
const BUMP_DEPTH = 0.01;

interface LoadedMap extends TextureLine {
  readonly bitmap: Bitmap;
}

/** The maps of one material. Each is undefined if it is not named, or its image cannot be had. */
export class MtlTextures {
  constructor(
    private readonly entry: MtlEntry,
    private readonly files: TextureFiles,
  ) {}

  get(name: MapName, tint = WHITE): MeshTexture | undefined {
    const map = this.load(name);
    return map && new MeshTexture(map.bitmap, { ...map.options, tint });
  }

  /** "map_Kd", for a surface that its alpha may cut out. */
  cutOutColors(tint: Color): MeshTexture | undefined {
    const map = this.load("color");
    if (!map || !hasAlpha(map.bitmap)) return this.get("color", tint);
    return new MeshTexture(new DilatedBitmap(map.bitmap), { ...map.options, tint });
  }

  /** By "map_d": its alpha, if it has any, or its brightness. Or else by the alpha of "map_Kd". */
  opacity(opacity: number): MaterialMaps {
    const colors = this.load("color");
    const mask = this.load("opacity");
    const map = mask ?? colors;
    if (!map) return { opacity };

    // Blender names the colour texture for its alpha, even if it has none.
    const brightness = map.bitmap === colors?.bitmap ? undefined : "grey";
    const channel = mask?.options.channel ?? (hasAlpha(map.bitmap) ? "alpha" : brightness);
    if (!channel) return { opacity };
    const options = mask ? mask.options : { ...map.options, range: undefined };
    return cutOutBy(new MeshTexture(map.bitmap, { ...options, channel }), opacity);
  }

  /** "bump" is meant for heights, but Blender and others give it their normal maps. */
  bump(): Bump | undefined {
    const normals = this.load("normal");
    const map = normals ?? this.load("bump");
    if (!map) return undefined;

    const { bitmap, options, strength } = map;
    if (normals || (!options.channel && looksLikeNormals(bitmap))) {
      return new MeshNormalMap(new MeshTexture(bitmap, options), { strength });
    }
    return new MeshHeightMap(new MeshTexture(bitmap, options), BUMP_DEPTH * strength);
  }

  private load(name: MapName): LoadedMap | undefined {
    const statement = this.entry.maps[name];
    if (!statement) return undefined;
    const lines = namesIn(statement).map(parseTextureLine);
    const advice = name === "color" ? "The plain colour, Kd, is used." : "It is left out.";
    const names = lines.map((line) => line.name);
    const bitmap = this.files.get(names, advice, statement);
    return bitmap && { ...lines[0], bitmap };
  }
}

/** Whether the image is on average the pale blue of normals that point out of the surface. */
function looksLikeNormals(bitmap: Bitmap): boolean {
  const side = 16;
  let [red, green, blue] = [0, 0, 0];
  for (let at = 0; at < side * side; at++) {
    const x = Math.floor((((at % side) + 0.5) / side) * bitmap.width);
    const y = Math.floor(((Math.floor(at / side) + 0.5) / side) * bitmap.height);
    const texel = bitmap.pixelAt(x, y).times(1 / side ** 2);
    [red, green, blue] = [red + texel.red, green + texel.green, blue + texel.blue];
  }
  return blue > 0.65 && blue - Math.min(red, green) > 0.15;
}
