// Which of the learner's functions and files a failing scenario leads to.
import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  readSources,
  referenceTracer,
  REGION,
  withRegions,
  type Exercise,
  type Region,
} from "../exercises/catalog";
import { locate, placeOfExercise } from "../exercises/place";
import { openingChapterOf } from "../exercises/stage";
import { givenPaths } from "../project/given";
import { glanceAtManifest, isKit, openedChapterOf, type Project } from "../project/project";
import { shortPath } from "../terminal";
import { unwrittenExercise } from "./errors";
import type { Pointer } from "./pointer";
import type { Outcome } from "./progress";
import type { Scenario } from "./scenarios";

const KEYWORDS = /^(if|else|const|let|for|of|return|new|this|undefined|Math)$/;

/** What is blamed for the failure, or else what the scenario is about. */
export function pointersOf(outcome: Outcome, project: Project): Pointer[] {
  const { scenario, failure, blamed = [] } = outcome;
  const unwritten = failure && unwrittenExercise(failure.error);
  const suspects = blamed.length > 0 ? blamed.map(({ name }) => name) : scenario.exercises;
  return (unwritten ? [unwritten] : suspects).map((name) => {
    const exercise = referenceTracer().exercises.find((each) => each.name === name);
    const found = blamed.find((each) => each.name === name);
    const tasks = exercise ? regionsOf(exercise, scenario) : [];
    const grows =
      exercise &&
      tasks.length > 0 &&
      !unwritten &&
      !isKit(project) &&
      (!found || !hasBegun(exercise, tasks, project));
    return {
      verb: unwritten ? "Write" : grows ? "Extend" : "Look at",
      name,
      task: grows ? tasks.map(({ task }) => task).join("; ") : undefined,
      place: found?.place ?? placeOfExercise(project, name),
      isGiven: found && !exercise,
      absence: absenceOf(name, project),
    };
  });
}

/** Whether the scenario is about an addition that is still just its TODO line. */
export function isYetToExtend({ scenario }: Outcome, project: Project): boolean {
  return referenceTracer()
    .exercises.filter(({ name }) => scenario.exercises.includes(name))
    .some((exercise) => {
      const regions = regionsOf(exercise, scenario);
      const hasTodo = (): boolean =>
        ownCodeOf(exercise, project).includes(`// TODO in chapter ${scenario.chapter}:`);
      return regions.length > 0 && hasTodo() && !hasBegun(exercise, regions, project);
    });
}

/** What the scenario's step adds to an earlier exercise. */
function regionsOf({ regions }: Exercise, { chapter, courseStep }: Scenario): Region[] {
  const inChapter = regions.filter((region) => region.chapter === chapter);
  const inStep = inChapter.filter(({ step }) => step === courseStep);
  return inStep.length > 0 ? inStep : inChapter.filter(({ step }) => step === undefined);
}

/** Whether the learner's function has any name that only these regions bring into the reference's. */
function hasBegun(exercise: Exercise, regions: readonly Region[], project: Project): boolean {
  const namesIn = (code: string): string[] => code.replace(/\/\/.*/g, "").match(/[a-z]\w*/gi) ?? [];
  const whole = exercise.node.getText();
  const before = new Set(namesIn(withRegions(whole, (each) => each < regions[0].chapter)));
  const own = new Set(namesIn(ownCodeOf(exercise, project)));
  return [...whole.matchAll(REGION)]
    .filter((region) => regions.some(({ task }) => task === region[3]))
    .flatMap((region) => namesIn(region[4]))
    .some((name) => !before.has(name) && own.has(name) && !KEYWORDS.test(name));
}

function ownCodeOf({ name, file }: Exercise, { root }: Project): string {
  return locate(readSources(root), name, file)?.node.getText() ?? "";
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
