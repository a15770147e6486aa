// Reads checked JSON with glTF Transform, synchronously.
//
// `readJSON` is declared async, but awaits nothing: its document is complete when it returns. Only
// the promise keeps that from us, so an extension of our own takes the document as it is read.
// package.json pins the library's version for this reason.
import {
  Extension,
  NodeIO,
  type GLTF,
  type JSONDocument,
  type ReaderContext,
} from "@gltf-transform/core";
import { DRAWN_EXTENSIONS, DRAWN_NAMES } from "./extensions";
import type { Gltf } from "./schema";

/** The library's object for each item of the file's lists, in the same order. */
export type Parts = Pick<ReaderContext, "meshes" | "nodes" | "textures">;

const RECEIVER = "RTC_receiver";

export function readParts(gltf: Gltf, buffers: readonly Uint8Array[]): Parts {
  let parts: Parts | undefined;
  class Receiver extends Extension {
    static override readonly EXTENSION_NAME = RECEIVER;
    override readonly extensionName = RECEIVER;

    read(context: ReaderContext): this {
      parts = context;
      return this;
    }

    write(): this {
      return this;
    }
  }

  // Images are read later, and only if they are drawn. The library needs one for every texture, so
  // an extra one stands for none.
  const json = {
    ...gltf,
    scenes: [],
    scene: undefined,
    asset: { version: "2.0" },
    extensionsUsed: [...DRAWN_NAMES, RECEIVER],
    buffers: buffers.map(({ length }, number) => ({ uri: String(number), byteLength: length })),
    images: [...gltf.images, undefined].map(() => ({ uri: "unread" })),
    textures: gltf.textures.map(({ source = gltf.images.length, sampler }) => ({
      source,
      sampler,
    })),
  } as GLTF.IGLTF;
  const resources = Object.fromEntries(buffers.entries()) as JSONDocument["resources"];

  void new NodeIO()
    .registerExtensions([...DRAWN_EXTENSIONS, Receiver])
    .readJSON({ json, resources });
  if (!parts) throw new Error("glTF Transform did not read the document at once");
  return parts;
}
