import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { UsageError } from "../errors";
import { openedSources } from "../exercises/stage";
import { planMigration } from "../migration/workspace";
import { refreshOverlay } from "../project/overlay";
import { FORMAT, KIT_ROOT, kitPackage, MANIFEST, type Project } from "../project/project";
import { counted, print, tell } from "../terminal";
import { Changes, currentWorkspace } from "../workspace/changes";
import { courseFiles } from "../workspace/course-files";
import { carryOut, closeJournal, openJournal, unfinishedUpdate } from "../workspace/journal";
import { manifestOf, readManifest, toJson } from "../workspace/manifest";
import { mergeCourse, mergeSources, type Merged } from "../workspace/merge";
import { install, packageManagerOf, planPackage } from "../workspace/package";
import { SourceEditor } from "../workspace/source-editor";
import { planStarter } from "../workspace/starter";
import { withoutStricterScenarios } from "../workspace/stricter-scenarios";

const MOST_FILES_LISTED = 30;

/** Brings the workspace up to the kit in the folder `kit`, or else to the kit that is running. */
export function update(kit: string | undefined, flags: { install: boolean }): void {
  const project = currentWorkspace("update");
  if (kit !== undefined) return handOver(kit, flags.install);

  const { root } = project;
  const earlier = unfinishedUpdate(root);
  const earlierReport = earlier && paragraphs(earlier.report, carryOut(root, earlier));

  // The update that was cut short may have been to an older kit than this one.
  const changes = new Changes(root);
  const report = paragraphs(earlierReport, planUpdate(project, changes));
  const mustInstall = planPackage(root, changes) || earlier?.mustInstall === true;
  const backup = carryOut(root, openJournal(root, changes.list(), { report, mustInstall }));
  refreshOverlay(project);

  const { version } = kitPackage();
  const nothing = `Nothing is new in this kit (${version}). To use another: npx rtc-kit update <its folder>`;
  print(paragraphs(report || nothing, backup));
  if (mustInstall && flags.install) {
    // While npm replaces the kit, there is no `npx rtc-kit`.
    tell(`If what follows is cut short, run: node "${join(KIT_ROOT, "bin", "rtc-kit.js")}" update`);
    install(root, earlier?.mustInstall);
  } else if (mustInstall) {
    print(`\nNow run "${packageManagerOf(root)} install", so that "npx rtc-kit" is this kit.`);
  }
  closeJournal(root);
}

function paragraphs(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

/** Returns what to tell the learner. It is empty if nothing is new. */
function planUpdate(project: Project, changes: Changes): string {
  const old = readManifest(project);
  const { version } = kitPackage();
  if (version.localeCompare(old.kitVersion, "en", { numeric: true }) < 0) {
    throw new UsageError(
      `This kit is ${version}, and the workspace already has ${old.kitVersion}.`,
    );
  }

  if (old.format !== FORMAT) {
    const { opened, course, files, report } = planMigration(
      project.root,
      old,
      courseFiles(),
      changes,
    );
    const { starters } = planStarter(project.root, changes, { opened });
    const sources = openedSources(old.from, opened, (file) => files.includes(`src/${file}`));
    changes.plan(
      MANIFEST,
      toJson(manifestOf({ from: old.from, opened, strictFrom: opened, starters }, course, sources)),
    );
    return report;
  }

  const { strictFrom = old.opened } = old;
  const course = withoutStricterScenarios(courseFiles(), strictFrom);
  const sources = openedSources(old.from, old.opened, (file) => `src/${file}` in old.files);
  const editor = new SourceEditor(project);
  const { paths, starters } = planStarter(project.root, changes, old);
  const merges = [
    mergeCourse(project.root, old, course, changes),
    mergeSources(editor, old, sources),
    { files: paths, notes: [] },
  ];
  editor.planIn(changes);
  changes.plan(
    MANIFEST,
    toJson(manifestOf({ ...old, strictFrom, starters }, course, sources)),
    true,
  );
  return reportOf(merges, version);
}

function reportOf(merges: readonly Merged[], version: string): string {
  const files = merges.flatMap((merged) => merged.files);
  const notes = merges.flatMap((merged) => merged.notes);
  const listed = files.length <= MOST_FILES_LISTED ? files : [];
  const sections = [
    files.length > 0 && [
      `Updated ${counted(files.length, "file")} to rtc-kit ${version}.`,
      ...listed,
    ],
    notes.length > 0 && ["See to these by hand:", ...notes],
  ];
  return paragraphs(...sections.map((lines) => (lines ? lines.join("\n  ") : "")));
}

/** Only the newer kit knows what is new in it. */
function handOver(kit: string, shouldInstall: boolean): void {
  const bin = join(resolve(kit), "bin", "rtc-kit.js");
  if (!existsSync(bin)) throw new UsageError(`${kit} is not a folder that holds rtc-kit.`);
  const args = [bin, "update", ...(shouldInstall ? [] : ["--no-install"])];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}
