// A glTF file's buffers and images: in the file, in a data URI, or in another file. A URL is never
// fetched.
import { win32 } from "node:path";
import { unescape } from "node:querystring";
import { readBytes, sizeOf } from "../formats/disk";
import { findNamed } from "../models/texture-files";
import { FormatError, quoted } from "../support/format-error";
import { checkLimit, EXPORT_AGAIN, MAX_BYTES } from "./limits";
import type { Gltf } from "./schema";

/** The contents of each buffer. `binary` is a GLB file's own. */
export function readBuffers(file: string, { buffers }: Gltf, binary?: Uint8Array): Uint8Array[] {
  let total = 0;
  return buffers.map(({ uri }, number) => {
    const name = `buffers[${number}]`;
    if (!uri && number === 0 && binary) return binary;
    if (!uri) throw new FormatError(`${name} has no data`, EXPORT_AGAIN);

    const source = resolveUri(file, uri, name);
    if (typeof source !== "string") return source;
    checkLimit((total += sizeOf(source)), MAX_BYTES, "bytes in its buffers");
    return readBytes(source);
  });
}

/** The bytes of a data URI, or else the path of the file. `name` is for messages. */
export function resolveUri(home: string, uri: string, name: string): Uint8Array | string {
  if (/^data:/i.test(uri)) return bytesOfDataUri(uri);

  // A URI should be percent-encoded, but some exporters write the plain name.
  const paths = [unescape(uri), uri];
  const isUrl = paths.some((path) => /^(?!file:)([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(path));
  for (const path of paths) {
    const found = findNamed(home, isUrl ? win32.basename(path) : path);
    if (found) return found;
  }
  throw isUrl
    ? new FormatError(
        `${name} is the URL ${quoted(uri)}, which is not fetched`,
        "Download it, and put it beside the model.",
      )
    : new FormatError(
        `${name} is the file ${quoted(unescape(uri))}, which is missing`,
        "Put it beside the model.",
      );
}

function bytesOfDataUri(uri: string): Uint8Array {
  const start = uri.indexOf(",") + 1;
  const data = uri
    .slice(start)
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(data, /;base64,$/i.test(uri.slice(0, start)) ? "base64" : "latin1");
}
