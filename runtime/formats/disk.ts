import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { dirname, isAbsolute, join, parse } from "node:path";
import { FormatError } from "../support/format-error";
import { decodeChunks } from "./text";

// The text of a much larger file would not fit in a JavaScript string.
const MAX_MEGABYTES = 500;

const CHUNK_SIZE = 64 * 1024;

/** The contents of a file. Any failure to read it is a FormatError. */
export function readBytes(file: string, maxMegabytes = MAX_MEGABYTES): Uint8Array {
  sizeOf(file, maxMegabytes);
  return explaining(file, () => readFileSync(file));
}

/** The first `count` bytes of a file, or all that it has. */
export function readStart(file: string, count: number, maxMegabytes = MAX_MEGABYTES): Uint8Array {
  const start = new Uint8Array(Math.min(count, sizeOf(file, maxMegabytes)));
  const handle = explaining(file, () => openSync(file, "r"));
  try {
    const length = explaining(file, () => readSync(handle, start));
    return start.subarray(0, length);
  } finally {
    closeSync(handle);
  }
}

/** A text file in pieces of whole lines, so that a large one is never all in memory. */
export function readTextInPieces(file: string): Generator<string, undefined> {
  return decodeChunks(chunksOf(file));
}

/** The file's size in bytes. Throws unless it is a regular file within the limit. */
export function sizeOf(file: string, maxMegabytes = MAX_MEGABYTES): number {
  // A pipe or a device might never end.
  const stats = explaining(file, () => statSync(file));
  if (!stats.isFile()) {
    throw new FormatError("this is not an ordinary file", "Check the path.", { file });
  }
  if (stats.size <= maxMegabytes * 1e6) return stats.size;
  const reason = `the file has ${Math.ceil(stats.size / 1e6)} MB, and the limit is ${maxMegabytes} MB`;
  throw new FormatError(reason, "Check that it is the right file.", { file });
}

function* chunksOf(file: string): Generator<Uint8Array> {
  const size = sizeOf(file);
  const buffer = new Uint8Array(CHUNK_SIZE);
  const handle = explaining(file, () => openSync(file, "r"));
  try {
    for (let position = 0; position < size;) {
      const length = explaining(file, () => readSync(handle, buffer, { position }));
      if (length === 0) return;

      // End each chunk on an ASCII byte, so that no UTF-8 character is split.
      const chunk = buffer.subarray(0, length);
      const end = chunk.findLastIndex((byte) => byte < 0x80) + 1 || length;
      yield chunk.subarray(0, end);
      position += end;
    }
  } finally {
    closeSync(handle);
  }
}

function explaining<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EACCES" || code === "EPERM") {
      throw new FormatError("permission denied", "Make it readable.", { file });
    }
    const reason = code === "ENOENT" ? "there is no such file" : `it cannot be read (${code})`;
    throw new FormatError(reason, "Check the path.", { file });
  }
}

/**
 * Resolves `name` relative to the file `home`. The name may have been written on Windows or macOS,
 * so backslashes, letter case and Unicode normalisation make no difference.
 */
export function findBeside(home: string, name: string): string | undefined {
  const found = findPath(home, name);
  return found && !statSync(found).isDirectory() ? found : undefined;
}

/** As `findBeside`, for a folder. */
export function findFolderBeside(home: string, name: string): string | undefined {
  const found = findPath(home, name);
  return found && statSync(found).isDirectory() ? found : undefined;
}

function findPath(home: string, name: string): string | undefined {
  const path = name.replaceAll("\\", "/");
  const { root } = parse(path);
  let found: string | undefined = isAbsolute(path) ? root : dirname(home);
  for (const step of path.slice(root.length).split("/")) {
    found &&= existsSync(join(found, step)) ? join(found, step) : namesakeIn(found, step);
  }
  return found;
}

/** The paths of a folder's entries whose names match. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  const names = explaining(folder, () => readdirSync(folder));
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/** A canonical path: the same for every path that leads to one file. */
export function identityOf(file: string): string {
  return explaining(file, () => realpathSync(file));
}

function namesakeIn(folder: string, name: string): string | undefined {
  const plain = (text: string): string => text.normalize().toLowerCase();
  try {
    const matches = readdirSync(folder).filter((entry) => plain(entry) === plain(name));
    const path = matches.length === 1 ? join(folder, matches[0]) : undefined;
    return path && existsSync(path) ? path : undefined;
  } catch {
    return undefined; // It is not a folder, or is not readable.
  }
}
