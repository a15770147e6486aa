import { donorAt } from "../exercises/donor";
import { findExercise } from "../exercises/lookup";
import { print } from "../terminal";
import { Changes, currentWorkspace } from "../workspace/changes";
import { SourceEditor } from "../workspace/source-editor";

export function reset(name: string): void {
  const project = currentWorkspace("reset");
  const exercise = findExercise(name);
  const editor = new SourceEditor(project);
  editor.graft(donorAt(exercise.chapter, exercise), exercise.name);

  const changes = new Changes(project.root);
  editor.planIn(changes);
  const backup = changes.apply();
  print(`${exercise.name} is a stub again: ${editor.placeOf(exercise.name, exercise.file)}`);
  if (backup) print(backup);
}
