// Which of the learner's functions and files a failing scenario leads to.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { referenceTracer } from "../exercises/catalog";
import { placeOfExercise } from "../exercises/place";
import { openingChapterOf } from "../exercises/stage";
import { givenPaths } from "../project/given";
import { glanceAtManifest, isKit, openedChapterOf, type Project } from "../project/project";
import { shortPath } from "../terminal";
import { unwrittenExercise } from "./errors";
import type { Pointer } from "./pointer";
import type { Outcome } from "./progress";

export function pointersOf({ scenario, failure }: Outcome, project: Project): Pointer[] {
  const unwritten = failure && unwrittenExercise(failure.error);
  return (unwritten ? [unwritten] : scenario.exercises).map((name) => {
    const regions = referenceTracer().exercises.find((each) => each.name === name)?.regions ?? [];
    const inChapter = regions.filter(({ chapter }) => chapter === scenario.chapter);
    const inStep = inChapter.filter(({ step }) => step === scenario.courseStep);
    const tasks = inStep.length > 0 ? inStep : inChapter.filter(({ step }) => step === undefined);
    const grows = tasks.length > 0 && !unwritten && !isKit(project);
    return {
      verb: unwritten ? "Write" : grows ? "Extend" : "Look at",
      name,
      task: grows ? tasks.map(({ task }) => task).join("; ") : undefined,
      place: placeOfExercise(project, name),
      absence: absenceOf(name, project),
    };
  });
}

/** Where src/ lacks an exercise's file, the kit's stub runs in its place. */
export function absenceOf(name: string, project: Project): string | undefined {
  const home = referenceTracer().exercises.find((each) => each.name === name)?.file;
  if (!home || existsSync(join(project.root, "src", home))) return undefined;

  const [path, chapter] = [shortPath(join(project.root, "src", home)), openingChapterOf(home)];
  return chapter > openedChapterOf(project)
    ? `${path} comes with chapter ${chapter}. To have it now: npx rtc-kit open ${chapter}`
    : `${path} is missing. To have it back as it was given: npx rtc-kit open ${chapter}`;
}

/** A file of the learner's own hides the kit's file of that name, which other code may need. */
export function noteOfClashes(project: Project): string | undefined {
  const { files } = glanceAtManifest(project);
  const clashes = givenPaths().filter(
    (path) => files && !files[path] && existsSync(join(project.root, path)),
  );
  const lines = clashes.map(
    (path) =>
      `Your ${shortPath(join(project.root, path))} hides a file of the kit's with that name. Try renaming it.`,
  );
  return lines.join("\n") || undefined;
}
