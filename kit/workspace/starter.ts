import { existsSync } from "node:fs";
import { join } from "node:path";
import { filesIn, readText } from "../project/files";
import { ownStepFiles } from "../project/own-steps";
import { KIT_ROOT } from "../project/project";
import type { Changes } from "./changes";
import type { Manifest } from "./manifest";
import { dueStarters } from "./project-starters";

const TEMPLATE = join(KIT_ROOT, "template");

/** Plans the missing ones of the files that are the learner's once given. `starters` is for the manifest. */
export function planStarter(
  root: string,
  changes: Changes,
  manifest: Pick<Manifest, "opened" | "starters">,
): { paths: string[]; starters: Manifest["starters"] } {
  const wanted = filesIn(join(TEMPLATE, "vscode")).map((name) => `.vscode/${name}`);
  if (ownStepFiles({ root, course: root }).every((file) => changes.deletes(file)))
    wanted.push("step_definitions/my-steps.ts");

  const missing = wanted.filter((path) => !existsSync(join(root, path)));
  for (const path of missing) changes.plan(path, readText(join(TEMPLATE, path.replace(/^\./, ""))));
  const { files, starters } = dueStarters(root, manifest);
  for (const [path, text] of files) changes.plan(path, text);
  return { paths: [...missing, ...files.keys()], starters };
}
