import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../errors";
import { openedSources } from "../exercises/stage";
import { refreshOverlay } from "../project/overlay";
import { kitPackage, MANIFEST } from "../project/project";
import { counted, print } from "../terminal";
import { Changes, currentWorkspace } from "../workspace/changes";
import { courseFiles } from "../workspace/course-files";
import { manifestOf, readManifest, toJson } from "../workspace/manifest";
import { mergeCourse, mergeSources } from "../workspace/merge";
import { install, planPackage } from "../workspace/package";
import { SourceEditor } from "../workspace/source-editor";
import { planStarter } from "../workspace/starter";

const MOST_FILES_LISTED = 30;

/** Brings the workspace up to the kit in the folder `kit`, or else to the kit that is running. */
export async function update(kit: string | undefined, flags: { install: boolean }): Promise<void> {
  const project = currentWorkspace("update");
  if (kit !== undefined) return handOver(kit, flags.install);

  const old = readManifest(project);
  const { version } = kitPackage();
  if (version.localeCompare(old.kitVersion, "en", { numeric: true }) < 0) {
    throw new UsageError(
      `This kit is ${version}, and the workspace already has ${old.kitVersion}.`,
    );
  }

  const [course, sources] = [
    courseFiles(),
    openedSources(old.from, old.opened, (file) => `src/${file}` in old.files),
  ];
  const [changes, editor] = [new Changes(project.root), new SourceEditor(project)];
  const merges = [
    mergeCourse(project.root, old, course, changes),
    mergeSources(editor, old, sources),
    { files: planStarter(project.root, changes), notes: [] },
  ];
  editor.planIn(changes);
  const isNewPackage = await planPackage(project.root, changes);
  changes.plan(MANIFEST, toJson(manifestOf(old, course, sources)), true);
  const backup = changes.apply();
  refreshOverlay(project);

  const files = merges.flatMap((merged) => merged.files);
  const notes = merges.flatMap((merged) => merged.notes);
  const listed =
    files.length <= MOST_FILES_LISTED ? files.map((file) => `\n  ${file}`).join("") : "";
  if (files.length > 0)
    print(`Updated ${counted(files.length, "file")} to rtc-kit ${version}.${listed}`);
  else
    print(
      `Nothing is new in this kit (${version}). To use another: npx rtc-kit update <its folder>`,
    );
  if (notes.length > 0)
    print(`\nSee to these by hand:\n${notes.map((note) => `  ${note}`).join("\n")}`);
  if (backup) print(`\n${backup}`);
  if (flags.install && isNewPackage) install(project.root);
}

/** Only the newer kit knows what is new in it. */
function handOver(kit: string, shouldInstall: boolean): void {
  const bin = join(resolve(kit), "bin", "rtc-kit.js");
  if (!existsSync(bin)) throw new UsageError(`${kit} is not a folder that holds rtc-kit.`);
  const args = [bin, "update", ...(shouldInstall ? [] : ["--no-install"])];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}
