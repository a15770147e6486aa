import type { Texture } from "@gltf-transform/core";
import type { Bitmap } from "../../src/textures/bitmap";
import type { ImageLibrary } from "../formats/image-library";
import type { Warn } from "../formats/warnings";
import { FormatError, quoted } from "../support/format-error";
import { EXPORT_AGAIN } from "./limits";
import { resolveUri } from "./resources";
import type { Gltf } from "./schema";

/** The images of one glTF file. Each is decoded when a material first asks for it. */
export class Images {
  private readonly numbers: Map<Texture, number>;
  private readonly bitmaps = new Map<Texture, Bitmap | undefined>();

  constructor(
    private readonly source: { file: string; gltf: Gltf; buffers: readonly Uint8Array[] },
    /** What the library makes of the file's images. */
    textures: readonly Texture[],
    private readonly library: ImageLibrary,
    private readonly warn: Warn,
  ) {
    this.numbers = new Map(textures.map((texture, number) => [texture, number]));
  }

  /** A missing or damaged image is only a warning, because models are often shared without theirs. */
  get(texture: Texture): Bitmap | undefined {
    if (this.bitmaps.has(texture)) return this.bitmaps.get(texture);
    this.bitmaps.set(texture, undefined);
    try {
      this.bitmaps.set(texture, this.read(this.numbers.get(texture) as number));
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.warn(error.reason, `The model is drawn without it. ${error.advice}`);
    }
    return this.bitmaps.get(texture);
  }

  private read(number: number): Bitmap {
    const { file, gltf, buffers } = this.source;
    const image = gltf.images.at(number);
    if (!image) throw new FormatError("a texture has no PNG or JPEG image", EXPORT_AGAIN);

    const name = `images[${number}]`;
    let data: Uint8Array | string;
    if (image.bufferView !== undefined) {
      const { buffer, byteOffset, byteLength } = gltf.bufferViews[image.bufferView];
      data = buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
    } else if (image.uri) data = resolveUri(file, image.uri, name);
    else throw new FormatError(`${name} has no data`, EXPORT_AGAIN);

    try {
      return typeof data === "string" ? this.library.get(data) : this.library.decode(data);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      const which = typeof data === "string" ? `${name}, ${quoted(image.uri ?? "")},` : name;
      throw new FormatError(`${which} cannot be read: ${error.reason}`, error.advice);
    }
  }
}
