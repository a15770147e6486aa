import { join } from "node:path";
import { cacheFolderOf, readCached, writeCached } from "../project/cache";
import { glanceAtManifest, type Project } from "../project/project";
import { shortPath } from "../terminal";
import { isBegun } from "../user-code/begun";
import { chapterProjects } from "../user-code/chapter-projects";
import { isFile } from "../user-code/imports";
import { passedChapters, type Progress } from "./progress";

/** A line about the project of the chapter that has just been passed. It is said only once. */
export function invitation(workspace: Project, progress: Progress): string | undefined {
  const passed = passedChapters(progress).at(-1)?.number ?? 0;
  const record = join(cacheFolderOf(workspace), "invited.json");
  const solvedByKit = (glanceAtManifest(workspace).from ?? 1) - 1;
  if (passed <= (readCached<number>(record) ?? solvedByKit)) return undefined;

  const project = chapterProjects().find(({ chapter }) => chapter.number === passed);
  if (!project) return undefined;
  const file = join(workspace.root, project.path);
  try {
    if (!isFile(file) || isBegun(workspace, project)) return undefined;
    writeCached(record, `${passed}`);
  } catch {
    // The file is closed to us, or the workspace is read-only. Neither should stop a report.
    return undefined;
  }
  return `Now make something of your own: chapter ${passed}'s project is in ${shortPath(file)}`;
}
