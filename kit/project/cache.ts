import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeAtomically } from "../../runtime/formats/atomic-write";
import type { Project } from "./project";

/** A place for what can be worked out again. It is safe to delete. */
export function cacheFolderOf({ root }: Project): string {
  return join(root, ".rtc-kit", "cache");
}

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 16);
}

/** `undefined` if the file is missing or damaged. */
export function readCached<T>(file: string): T | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8")) as T;
  } catch {
    return undefined;
  }
}

/**
 * Whole or not at all, because `watch` and another command may be at work together. A file that is
 * right already is left alone: on Windows, each write is a chance to find it locked.
 */
export function writeCached(file: string, contents: string | Uint8Array): void {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(contents))) return;
  mkdirSync(dirname(file), { recursive: true });
  writeAtomically(file, contents, false);
}
