// Parts may be drawn on different machines, from different copies of the files. These tell whether
// the copies mean the same.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { filesIn, readText } from "../project/files";
import { givenPaths, givenText } from "../project/given";
import { isKit, type Project } from "../project/project";

const LENGTH = 16;
const TRACER_FOLDERS = ["src", "runtime"];

// Counts that depend on what the process made earlier, and caches.
const LEFT_OUT = new Set(["changedAt", "revision", "cache", "recent"]);

/** Of everything in reach of `root`: each object's class and fields, and each array's numbers. */
export function fingerprintOf(root: object): string {
  const hash = createHash("sha256");

  // The loop also visits the objects that it adds to the map.
  const numbers = new Map([[root, 0]]);
  const textOf = (value: unknown): string => {
    if (typeof value !== "object" || value === null) return String(value);
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `#${numbers.get(value)}`;
  };
  for (const object of numbers.keys()) {
    if (ArrayBuffer.isView(object)) {
      hash.update(new Uint8Array(object.buffer, object.byteOffset, object.byteLength));
    } else {
      const fields = Object.entries(object).filter(([key]) => !LEFT_OUT.has(key));
      hash.update(
        `${object.constructor?.name}{${fields.map(([key, value]) => `${key}=${textOf(value)}`).join()}}`,
      );
    }
  }
  return hash.digest("hex").slice(0, LENGTH);
}

/**
 * Of src/ and runtime/ as they run, and of the user's other files, whatever their line ends.
 * A file counts the same before its chapter opens and after.
 */
export function tracerFingerprintOf(project: Project, userFiles: readonly string[]): string {
  const { root } = project;
  const isTracer = (path: string): boolean => TRACER_FOLDERS.includes(path.split("/")[0]);
  const own = TRACER_FOLDERS.flatMap((folder) =>
    filesIn(join(root, folder), ".ts").map((file) => `${folder}/${file}`),
  );
  const given = isKit(project) ? [] : givenPaths().filter(isTracer);
  const texts = [...new Set([...own, ...given])]
    .sort()
    .map((path) => (own.includes(path) ? readText(join(root, path)) : givenText(path)));
  return fingerprintOf(
    [...texts, ...userFiles.map(readText)].map((text) => text.replace(/\r\n?/g, "\n")),
  );
}
