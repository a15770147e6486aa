import { UsageError } from "../errors";
import { donorAt } from "../exercises/donor";
import { findExercise } from "../exercises/lookup";
import { openingChapterOf } from "../exercises/stage";
import { absenceOf } from "../progress/pointers";
import { openedChapterOf } from "../project/project";
import { print } from "../terminal";
import { Changes, currentWorkspace } from "../workspace/changes";
import { SourceEditor } from "../workspace/source-editor";

export function reset(name: string): void {
  const project = currentWorkspace("reset");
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
