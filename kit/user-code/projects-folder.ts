// What the kit looks for in projects/, the folder of the user's own pictures.
import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readText } from "../project/files";
import { isKit, projectAt, type Project } from "../project/project";
import { isProjectFile } from "../tasks/load-picture";
import { isBegun } from "./begun";
import { chapterProjects } from "./chapter-projects";
import { DEFAULT_EXPORT } from "./default-export";
import { isFile } from "./imports";

export function projectsFolderOf(project: Project): string {
  return join(isKit(project) ? process.cwd() : project.root, "projects");
}

/** The files right in projects/ that are YAML, or TypeScript with a default export, but for untouched starters. */
export function picturesInProjects(project: Project): string[] {
  const folder = projectsFolderOf(project);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const ofChapters = isKit(project) ? [] : chapterProjects();
  const isPicture = (file: string): boolean => {
    const ofChapter = ofChapters.find(({ path }) => join(project.root, path) === file);
    if (ofChapter) return isBegun(project, ofChapter);
    return isProjectFile(file) ? DEFAULT_EXPORT.test(readText(file)) : /\.ya?ml$/i.test(file);
  };
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile)
    .filter(isPicture);
}

/** The project whose tracer draws `target`. A project file in a workspace imports that one's. */
export function projectFor(target: string): Project {
  const around = isProjectFile(target) && projectAt(dirname(resolve(target)));
  return around && !isKit(around) ? around : projectAt();
}

/** The user's file that must be run to draw `file`: itself, or their shapes and patterns for YAML. */
export function userCodeFor(file: string, project: Project): string | undefined {
  if (isProjectFile(file)) return file;
  const extensions = join(projectsFolderOf(project), "extensions.ts");
  return /\.(ya?ml|json)$/i.test(file) && isFile(extensions) ? extensions : undefined;
}
