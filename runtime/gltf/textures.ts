import { TextureInfo, type Texture } from "@gltf-transform/core";
import type { Transform } from "@gltf-transform/extensions";
import type { Matrix } from "../../src/math/matrix";
import { scaling } from "../../src/math/transformations";
import type { Bitmap } from "../../src/textures/bitmap";
import { clamp } from "../../src/textures/lerp";
import type { Warn } from "../formats/warnings";
import type { MeshTextureOptions, Wrap } from "../meshes/mesh-texture";
import type { Images } from "./images";

/** An image, and how a material maps it. */
export interface TextureUse {
  readonly bitmap: Bitmap;
  readonly options: MeshTextureOptions;
}

const WRAPS = new Map<number, Wrap>([
  [TextureInfo.WrapMode.CLAMP_TO_EDGE, "clamp"],
  [TextureInfo.WrapMode.MIRRORED_REPEAT, "mirror"],
]);

// Keeps a texture's transform invertible.
const GREATEST_FACTOR = 1e9;

/** The textures of one material. A triangle has one set of UV coordinates, which the first chooses. */
export class Textures {
  uvSet: number | undefined = undefined;

  constructor(
    /** Without these, textures are ignored. */
    private readonly images: Images | undefined,
    private readonly warn: Warn,
  ) {}

  use(name: string, texture?: Texture | null, info?: TextureInfo | null): TextureUse | undefined {
    const bitmap = texture && this.images?.get(texture);
    if (!bitmap || !info) return undefined;

    const transform = info.getExtension<Transform>("KHR_texture_transform");
    const uvSet = transform?.getTexCoord() ?? info.getTexCoord();
    if (uvSet !== (this.uvSet ??= uvSet)) {
      const advice = `It uses TEXCOORD_${uvSet}, and the material's first texture TEXCOORD_${this.uvSet}.`;
      this.warn(`${name} is not drawn`, advice);
      return undefined;
    }

    const options: MeshTextureOptions = {
      wrap: [WRAPS.get(info.getWrapS()) ?? "repeat", WRAPS.get(info.getWrapT()) ?? "repeat"],
      filter: info.getMagFilter() === TextureInfo.MagFilter.NEAREST ? "nearest" : "bilinear",
      transform: transform ? patternTransformOf(transform) : undefined,
    };
    return { bitmap, options };
  }
}

/** KHR_texture_transform moves UV coordinates whose v runs down. Ours moves the texture, with v up. */
function patternTransformOf(transform: Transform): Matrix {
  const [u, v] = transform
    .getOffset()
    .map((each) => clamp(each, -GREATEST_FACTOR, GREATEST_FACTOR));
  const [width, height] = transform
    .getScale()
    .map(
      (each) => (each < 0 ? -1 : 1) * clamp(Math.abs(each), 1 / GREATEST_FACTOR, GREATEST_FACTOR),
    );
  const flip = scaling(1, -1, 1).translate(0, 1, 0);
  const ofUvs = scaling(width, height, 1).rotateZ(-transform.getRotation()).translate(u, v, 0);
  return flip.times(ofUvs).times(flip).inverse();
}
