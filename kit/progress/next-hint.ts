import { join } from "node:path";
import { referenceTracer } from "../exercises/catalog";
import { hintsFor } from "../exercises/hints";
import { placeOfExercise } from "../exercises/place";
import { cacheFolderOf, readCached, writeCached } from "../project/cache";
import { chaptersOf } from "../project/chapters";
import { describeChapterOrStep, type CourseStep } from "../project/course-steps";
import { isKit, type Project } from "../project/project";
import { unwrittenExercise } from "./errors";
import { absenceOf } from "./pointers";
import { firstFailure, stepOf, type Outcome, type Progress } from "./progress";

/** What hints are wanted for: an exercise, perhaps as one scenario of one chapter tests it. */
interface Topic {
  readonly exercise?: string;
  readonly chapter?: number;
  readonly scenarioHint?: string;
  readonly step?: CourseStep;
}

export function topicOf(progress: Progress): Topic | undefined {
  const found = firstFailure(progress);
  return found && { ...topicOfFailure(found[1]), step: stepOf(...found)?.step };
}

export function topicOfFailure({ scenario, failure, blamed = [] }: Outcome): Topic {
  // A scenario's own hint is about a mistake, and an unwritten function has none yet.
  const unwritten = failure && unwrittenExercise(failure.error);
  if (unwritten) return { exercise: unwritten };
  const { exercises, chapter, hint } = scenario;
  const culprit = blamed.find(({ name }) => exercises.includes(name)) ?? blamed.at(0);
  if (!culprit) return { exercise: exercises[0], chapter, scenarioHint: hint };

  const { name, place } = culprit;
  if (!referenceTracer().exercises.some((each) => each.name === name)) {
    const scenarioHint = `${name} (${place}) is no exercise, but it has been changed, and with the kit's own the scenario passes. Undo the change: git diff shows it.`;
    return { scenarioHint };
  }
  // The scenario's own hint is about its subject.
  return exercises.includes(name)
    ? { exercise: name, chapter, scenarioHint: hint }
    : { exercise: name };
}

/** One hint more than the last time that this was asked, so that nobody is told too much at once. */
export function nextHint(project: Project, topic: Topic, all = false): string {
  const hints = hintsOn(topic, project);
  if (hints.length === 0) return "There is no hint for this scenario.";

  const file = join(cacheFolderOf(project), "hint.json");
  const last = readCached<{ hints: string; shown: number }>(file);
  const asked = last?.hints === hints.join() ? last.shown + 1 : 1;
  const shown = all || isKit(project) ? hints.length : Math.min(asked, hints.length);
  if (!isKit(project)) writeCached(file, JSON.stringify({ hints: hints.join(), shown }));

  const { exercise, step } = topic;
  const heading =
    exercise &&
    `${exercise}  ${placeOfExercise(project, exercise) ?? absenceOf(exercise, project) ?? ""}`;
  const lines = hints
    .slice(0, shown)
    .map((hint, i) => `  Hint ${i + 1} of ${hints.length}: ${hint}`);
  const lastResort = exercise && `For the code itself: npx rtc-kit solution ${exercise}`;
  const more = shown < hints.length ? "Ask again for the next hint." : lastResort;
  return [step && describeChapterOrStep(step), heading, ...lines, more]
    .filter(Boolean)
    .join("\n\n");
}

/** A chapter that extends an exercise has hints of its own for that. */
export function hintsOn(
  { exercise = "", chapter, scenarioHint }: Topic,
  project: Project,
): string[] {
  const home = referenceTracer().exercises.find(({ name }) => name === exercise)?.chapter;
  const chapters = chaptersOf(project);
  const lists = [chapter, home].map((wanted) => {
    const found = chapters.find(({ number }) => number === wanted);
    return found ? hintsFor(exercise, found) : [];
  });
  return [
    ...(scenarioHint ? [scenarioHint] : []),
    ...(lists.find((list) => list.length > 0) ?? []),
  ];
}

export const NOTHING_TO_HINT =
  "Every scenario passes. If a picture looks wrong, try: npx rtc-kit diagnose";
