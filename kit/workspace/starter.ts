import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../project/files";
import { KIT_ROOT } from "../project/project";
import type { Changes } from "./changes";

const STARTER = "projects/first.ts";

/** Gives the path of the starter, if it is planned. Once there is a projects/, it is the learner's. */
export function planStarter(root: string, changes: Changes): string[] {
  if (existsSync(join(root, "projects"))) return [];
  changes.plan(STARTER, readText(join(KIT_ROOT, "template", STARTER)));
  return [STARTER];
}
