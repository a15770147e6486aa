import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";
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

/** Whole or not at all, because `watch` and another command may be at work together. */
export function writeCached(file: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileAtomic.sync(file, typeof contents === "string" ? contents : Buffer.from(contents), {
    fsync: false,
  });
}
