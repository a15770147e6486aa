import { existsSync } from "node:fs";
import { join } from "node:path";
import { filesIn, readText } from "../project/files";
import { ownStepFiles } from "../project/own-steps";
import { KIT_ROOT } from "../project/project";
import type { Changes } from "./changes";

const TEMPLATE = join(KIT_ROOT, "template");

/** Plans the missing ones of the files that are the learner's once given, and gives their paths. */
export function planStarter(root: string, changes: Changes): string[] {
  const wanted = filesIn(join(TEMPLATE, "vscode")).map((name) => `.vscode/${name}`);
  if (!existsSync(join(root, "projects"))) wanted.push("projects/hello.ts");
  if (ownStepFiles({ root, course: root }).every((file) => changes.deletes(file)))
    wanted.push("step_definitions/my-steps.ts");

  const missing = wanted.filter((path) => !existsSync(join(root, path)));
  for (const path of missing) changes.plan(path, readText(join(TEMPLATE, path.replace(/^\./, ""))));
  return missing;
}
