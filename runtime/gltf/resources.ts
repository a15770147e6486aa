// A glTF file's buffers and images: in the file, in a data URI, or in another file. A URL is never
// fetched.
import { unescape } from "node:querystring";
import { findBeside, readBytes, sizeOf } from "../formats/disk";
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

  // A URI should be percent-encoded, but some exporters write the plain name, or even the path
  // that the file had on their own machine.
  const paths = [unescape(uri), uri].filter((path) => !path.includes("\0"));
  const isUrl = paths.some((path) => /^(?!file:)([a-z][a-z\d+.-]+:|[/\\]{2})/i.test(path));
  const lastSteps = paths.map((path) =>
    path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1),
  );
  for (const path of isUrl ? lastSteps : [...paths, ...lastSteps]) {
    const found = findBeside(home, path);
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
