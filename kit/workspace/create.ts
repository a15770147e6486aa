import { readdirSync, statSync } from "node:fs";
import { UsageError } from "../errors";
import { openedSources } from "../exercises/stage";
import { refreshOverlay } from "../project/overlay";
import { MANIFEST } from "../project/project";
import { shortPath } from "../terminal";
import { Changes } from "./changes";
import { courseFiles } from "./course-files";
import { manifestOf, toJson } from "./manifest";
import { planPackage } from "./package";
import { planStarter } from "./starter";

/** Makes a workspace that is solved before chapter `from`, and open up to it. */
export function createWorkspace(root: string, from: number): void {
  const existing = statSync(root, { throwIfNoEntry: false });
  if (existing && (!existing.isDirectory() || readdirSync(root).length > 0)) {
    const what = existing.isDirectory() ? "is not empty" : "is a file";
    throw new UsageError(`${shortPath(root)} ${what}. A workspace needs a new or empty folder.`);
  }

  const [course, sources] = [courseFiles(), openedSources(from)];
  const changes = new Changes(root);
  for (const [path, contents] of course) changes.plan(path, contents);
  for (const [file, text] of sources) changes.plan(`src/${file}`, text);
  const { starters } = planStarter(root, changes, { opened: from });
  planPackage(root, changes);
  changes.plan(
    MANIFEST,
    toJson(manifestOf({ from, opened: from, strictFrom: 1, starters }, course, sources)),
  );
  changes.apply();
  refreshOverlay({ root, course: root });
}
