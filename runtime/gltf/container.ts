// The two forms of a glTF file: JSON text, or GLB, which is that text and a buffer in one file.
import { cutShort } from "../formats/claimed-size";
import { decodeText } from "../formats/text";
import { FormatError, quoted } from "../support/format-error";
import { checkLimit, EXPORT_AGAIN, MAX_JSON_VALUES, wrongVersion } from "./limits";

export interface Container {
  readonly json: unknown;
  /** A GLB file's own buffer. */
  readonly binary?: Uint8Array;
}

const GLB_HEADER_SIZE = 12;
const CHUNK_HEADER_SIZE = 8;

/** Tells the forms apart by their contents. */
export function containerOf(bytes: Uint8Array): Container {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (data.toString("latin1", 0, 4) !== "glTF") return { json: jsonOf(data) };

  if (data.length < GLB_HEADER_SIZE) throw cutShort("bytes");
  if (data.readUInt32LE(4) !== 2) throw wrongVersion(String(data.readUInt32LE(4)));
  const end = data.readUInt32LE(8);
  if (end > data.length) throw cutShort("bytes");

  const chunkAt = (at: number, type: string): Buffer | undefined => {
    const start = at + CHUNK_HEADER_SIZE;
    if (start > end || data.toString("latin1", at + 4, start) !== type) return undefined;
    if (start + data.readUInt32LE(at) > data.length) throw cutShort("bytes");
    return data.subarray(start, start + data.readUInt32LE(at));
  };
  const text = chunkAt(GLB_HEADER_SIZE, "JSON");
  if (!text) throw new FormatError("the first chunk is not the JSON chunk", EXPORT_AGAIN);

  // Some exporters pad the text with zeros, in place of spaces.
  const json = jsonOf(text.subarray(0, text.findLastIndex((byte) => byte !== 0) + 1));
  return { json, binary: chunkAt(GLB_HEADER_SIZE + CHUNK_HEADER_SIZE + text.length, "BIN\0") };
}

function jsonOf(bytes: Buffer): unknown {
  checkLimit(countValues(bytes), MAX_JSON_VALUES, "values in its JSON");
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (!/^\s*\{/.test(text)) {
      const found = text.trim() === "" ? "it is empty" : `it begins ${quoted(text.slice(0, 20))}`;
      throw new FormatError(`this is not a glTF file: ${found}`, "Write or download it again.");
    }
    const [, cause, position] =
      /^(.*?)(?: in JSON at position (\d+)|, \S*".*|$)/s.exec(error.message) ?? [];
    const line = position ? lineAt(text, Number(position)) : undefined;
    throw new FormatError(`the JSON is damaged: ${quoted(cause)}`, EXPORT_AGAIN, { line });
  }
}

/** An upper bound, which stops just past the limit. A parsed value takes far more room than its text. */
function countValues(bytes: Buffer): number {
  let count = 0;
  for (const mark of Buffer.from(",[{")) {
    let at = -1;
    while (count <= MAX_JSON_VALUES && (at = bytes.indexOf(mark, at + 1)) >= 0) count++;
  }
  return count;
}

function lineAt(text: string, position: number): number {
  let line = 1;
  for (let at = 0; at < position; at++) if (text[at] === "\n") line++;
  return line;
}
