// What the kit looks for in projects/, the folder of the user's own pictures.
import { dirname, join, resolve } from "node:path";
import { isKit, projectAt, type Project } from "../project/project";
import { isProjectFile } from "../tasks/load-picture";
import { isFile } from "./imports";

export function projectsFolderOf(project: Project): string {
  return join(isKit(project) ? process.cwd() : project.root, "projects");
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
