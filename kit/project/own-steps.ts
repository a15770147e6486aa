import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { filesIn, readText } from "./files";
import { KIT_ROOT, type Project } from "./project";

/** Where the project's own step definitions are. A submission that is being graded has none. */
export function ownStepsFolder({ root, course, steps }: Project): string | undefined {
  return steps ?? (root === course ? join(root, "step_definitions") : undefined);
}

/** The files in that folder that hold any code, by their full paths. */
export function ownStepFiles(project: Project): string[] {
  const folder = ownStepsFolder(project);
  if (folder === undefined) return [];
  return filesIn(folder)
    .filter((name) => /(?<!\.d)\.[cm]?[jt]s$/.test(name) && !isInterpreter(name))
    .map((name) => join(folder, name))
    .filter(
      (file) =>
        readText(file)
          .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
          .trim() !== "",
    );
}

/** The path of one of those files within the build. */
export function builtStepFile(file: string, project: Project): string {
  const name = relative(ownStepsFolder(project) ?? "", file).replaceAll(sep, "/");
  return `step_definitions/${name.replace(/\.[cm]?[jt]s$/, ".js")}`;
}

/** `name` is relative to step_definitions/. */
function isInterpreter(name: string): boolean {
  const isBelow = /^(notation|vocabulary)\//.test(name);
  return isBelow && existsSync(join(KIT_ROOT, "step_definitions", name));
}
