// The files and exercises that the page can link to the user's editor.
import { join, relative, sep } from "node:path";
import { isForeseen } from "../../errors";
import { placesOfExercises } from "../../exercises/place";
import { filesIn } from "../../project/files";
import { isKit } from "../../project/project";
import { shortPath } from "../../terminal";
import { filesUsedBy } from "../../user-code/imports";
import { isProjectFile } from "../../tasks/load-picture";
import type { Studio } from "../studio";
import type { Job } from "./job";

const FOLDERS = ["src", "features", "step_definitions", "chapters", "projects", "scenes"];
const TEXT_FILES = /\.([cm]?[jt]s|json|feature|ya?ml|toml|obj|mtl|gltf)$/i;

export const places: Job<"places"> = (request, { studio, emit }) => {
  const { project } = studio;
  const slashed = (path: string): string => path.replaceAll(sep, "/");
  // Where two files have the same name, the one that leads there from the current folder wins.
  const namings = [(file: string) => relative(project.root, file), String, shortPath];
  const all = filesOf(studio).filter((file) => TEXT_FILES.test(file));
  const named = namings.flatMap((nameOf) => all.map((file) => [nameOf(file), file].map(slashed)));

  const row = studio.checker.progress.chapters.find(
    ({ chapter }) => chapter.number === request.chapter,
  );
  const names = row?.steps.flatMap(({ exercises }) => exercises) ?? [];
  emit({
    files: Object.fromEntries(named),
    exercises: Object.fromEntries(placesOfExercises(project, names)),
    wsl: process.env.WSL_DISTRO_NAME,
  });
};

function filesOf({ project, scenes }: Studio): string[] {
  const folders = [...FOLDERS, ...(isKit(project) ? ["runtime"] : [])];
  const own = folders.flatMap((folder) =>
    filesIn(join(project.root, folder)).map((file) => join(project.root, folder, file)),
  );
  const imported = scenes.paths.filter(isProjectFile).flatMap((file) => {
    try {
      return filesUsedBy(file, project);
    } catch (error) {
      if (!isForeseen(error)) throw error;
      return [];
    }
  });
  return [...own, ...scenes.paths, ...imported];
}
