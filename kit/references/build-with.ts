import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Sources } from "../exercises/catalog";
import { buildInto, temporaryFolder, type Build } from "../project/build";
import { KIT } from "../project/project";

let root: string | undefined;
let written: Sources = new Map();

/**
 * Builds these sources over the kit's stubs, as in a workspace. One folder is used over and over,
 * for speed, so each build takes the place of the one before.
 */
export function buildWith(sources: Sources): Build {
  root ??= temporaryFolder();
  for (const file of written.keys()) if (!sources.has(file)) rmSync(join(root, "src", file));
  for (const [file, text] of sources) {
    if (written.get(file) === text) continue;
    mkdirSync(dirname(join(root, "src", file)), { recursive: true });
    writeFileSync(join(root, "src", file), text);
  }
  written = new Map(sources);
  return buildInto(join(root, "build"), { root, course: KIT.course });
}
