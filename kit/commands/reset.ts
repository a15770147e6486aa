import { join, relative, resolve } from "node:path";
import { UsageError } from "../errors";
import { donorAt } from "../exercises/donor";
import { findExercise } from "../exercises/lookup";
import { openingChapterOf } from "../exercises/stage";
import { absenceOf } from "../progress/pointers";
import { readText } from "../project/files";
import { KIT_ROOT, openedChapterOf, type Project } from "../project/project";
import { print } from "../terminal";
import { findChapterProject, textInProjects } from "../user-code/chapter-projects";
import { isFile } from "../user-code/imports";
import { Changes, currentWorkspace } from "../workspace/changes";
import { SourceEditor } from "../workspace/source-editor";

export function reset(name: string): void {
  const project = currentWorkspace("reset");
  const program = [resolve(name), resolve(project.root, name)]
    .map((file) => relative(project.root, file).replaceAll("\\", "/"))
    .find(
      (path) => /^chapters\/(?!.*\/project\/).*\.ts$/.test(path) && isFile(join(KIT_ROOT, path)),
    );
  if (program) return resetFile(project, program, readText(join(KIT_ROOT, program)));

  const ofChapter = findChapterProject(name);
  if (ofChapter) return resetFile(project, ofChapter.path, textInProjects(ofChapter.starter));
  resetExercise(project, name);
}

function resetFile({ root }: Project, path: string, text: string): void {
  const changes = new Changes(root);
  changes.plan(path, text);
  const backup = changes.apply();
  print(`${path} is as the kit gives it.`);
  if (backup) print(backup);
}

function resetExercise(project: Project, name: string): void {
  const exercise = findExercise(name);
  const opened = openedChapterOf(project);
  const absence = openingChapterOf(exercise.file) > opened && absenceOf(exercise.name, project);
  if (absence) throw new UsageError(`There is nothing to reset yet. ${absence}`);
  const editor = new SourceEditor(project);
  editor.graft(donorAt(exercise.chapter, exercise, opened), exercise.name);

  const changes = new Changes(project.root);
  editor.planIn(changes);
  const backup = changes.apply();
  print(`${exercise.name} is a stub again: ${editor.placeOf(exercise.name, exercise.file)}`);
  if (backup) print(backup);
}
