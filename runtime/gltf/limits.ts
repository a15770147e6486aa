// A few bytes of glTF can stand for any amount of data. Each limit is checked before that is made.
import { FormatError, quoted, spelled } from "../support/format-error";

export const MAX_JSON_VALUES = 3_000_000;
/** In each of the file's lists: nodes, meshes, accessors and so on. Also of all primitives. */
export const MAX_ITEMS = 100_000;
/** The library takes 10 kB for each. */
export const MAX_MATERIALS = 20_000;
export const MAX_JOINTS = 1_000_000;
/** Of all buffers together, and of all accessors together. */
export const MAX_BYTES = 500_000_000;
/** Uses of meshes, by nodes or by EXT_mesh_gpu_instancing. */
export const MAX_INSTANCES = 100_000;
/** With a weight other than 0, in one primitive. Each is evaluated at every vertex. */
export const MAX_MORPH_TARGETS = 100;

export const EXPORT_AGAIN = "Export the model again.";

export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const reason = `the model has more than the limit of ${spelled(limit)} ${what}`;
  throw new FormatError(reason, "Simplify it in a modelling program.");
}

export function wrongVersion(version: string): FormatError {
  return new FormatError(`this is version ${quoted(version)} of glTF`, "Export it as glTF 2.0.");
}
