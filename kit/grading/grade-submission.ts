import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { Failed } from "../errors";
import { migratedSubmission, type MigratedSubmission } from "../migration/submission";
import { checkChapter } from "../pictures/check-chapter";
import { BrokenSteps, explainError } from "../progress/errors";
import { runScenarios } from "../progress/measure";
import { firstFailure, progressOf, type Outcome } from "../progress/progress";
import type { Scenario } from "../progress/scenarios";
import { buildInto, type Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import { SyntaxProblem } from "../project/problems";
import { KIT_ROOT, type Project } from "../project/project";
import { shortPath } from "../terminal";

export interface Assignment {
  readonly chapters: readonly Chapter[];
  readonly scenarios: readonly Scenario[];
  readonly privateScenarios: readonly Scenario[];
  /** The folder of the step definitions that the private scenarios use. */
  readonly steps?: string;
  readonly seconds: number;
}

/** One scenario or picture. It has passed if it has no `failure`. */
export interface Check {
  readonly group: string;
  readonly name: string;
  readonly failure?: string;
}

export interface Grade {
  readonly name: string;
  readonly chaptersPassed: number;
  readonly scenarios: readonly Check[];
  readonly pictures: readonly Check[];
  readonly privateScenarios: readonly Check[];
  /** Why it went no further, in one line. */
  readonly note: string;
}

/** Only the submission's src/ is used. `scratch` is a folder to build in. Never throws for its faults. */
export async function gradeSubmission(
  folder: string,
  assignment: Assignment,
  scratch: string,
): Promise<Grade> {
  const { chapters, scenarios, privateScenarios, steps, seconds } = assignment;
  let project: Project = { root: resolve(folder), course: KIT_ROOT };
  let old: MigratedSubmission | undefined;
  let signal: AbortSignal | undefined;
  const outcomes: Outcome[] = [];
  const privateOutcomes: Outcome[] = [];
  const pictureFailures = new Map<Chapter, string | undefined>();

  let trouble: string | undefined;
  let brokenSteps: string | undefined;
  try {
    if (!existsSync(join(project.root, "src"))) throw new Failed("There is no src folder.");
    old = migratedSubmission(project.root);
    project = { ...project, root: old?.root ?? project.root };
    signal = AbortSignal.timeout(seconds * 1000);
    // The instructor's steps are for the private scenarios alone.
    const privateBuild = buildInto(scratch, { ...project, steps });
    const build = { ...privateBuild, project };
    await runScenarios(build, scenarios, outcomes, signal);
    await runScenarios(privateBuild, privateScenarios, privateOutcomes, signal).catch((error) => {
      if (!(error instanceof BrokenSteps)) throw error;
      brokenSteps = `The private steps failed: ${error.explanation.replace(/\s*\n\s*/g, " ")}`;
    });
    for (const { chapter, state } of progressOf(chapters, scenarios, outcomes).chapters) {
      if (state === "passed")
        pictureFailures.set(chapter, await pictureFailure(build, chapter, signal));
    }
  } catch (error) {
    trouble = signal?.aborted
      ? `Stopped at the time limit of ${seconds} seconds.`
      : inOneLine(error);
  }

  const inTheirFiles = (text?: string): string | undefined =>
    text && (old?.withOldPlaces(text) ?? text);
  const checksOf = (all: readonly Scenario[], known: Outcome[], group?: string): Check[] =>
    all.map((scenario) => {
      const outcome = known.find((each) => each.scenario === scenario);
      const failure = outcome
        ? failureText(outcome, { ...project, steps })
        : `Not run. ${trouble ?? (group && brokenSteps) ?? "It was skipped, or an earlier scenario did not end."}`;
      const chapter = chapters.find(({ number }) => number === scenario.chapter);
      return {
        group: group ?? chapter?.name ?? "",
        name: scenario.name,
        failure: inTheirFiles(failure),
      };
    });
  const pictures = chapters.map((chapter) => {
    const failure = pictureFailures.has(chapter)
      ? pictureFailures.get(chapter)
      : (trouble ?? "Not earned.");
    return { group: chapter.name, name: "The picture", failure: inTheirFiles(failure) };
  });

  const progress = progressOf(chapters, scenarios, outcomes);
  const [row, first] = firstFailure(progress) ?? [];
  const wrongPicture = pictures.find(({ failure }) => failure);
  const cause =
    first?.failure?.error.name === "AssertionError"
      ? ""
      : ` (${first?.failure?.error.message.split("\n")[0]})`;
  return {
    name: folder,
    chaptersPassed: progress.chapters.filter(({ state }) => state === "passed").length,
    scenarios: checksOf(scenarios, outcomes),
    pictures,
    privateScenarios: checksOf(privateScenarios, privateOutcomes, "private"),
    note:
      trouble ??
      brokenSteps ??
      (first && `Chapter ${row?.chapter.number}: ${first.scenario.name}${cause}`) ??
      (wrongPicture
        ? `Picture ${wrongPicture.group}: ${wrongPicture.failure?.split("\n")[0]}`
        : ""),
  };
}

async function pictureFailure(
  build: Build,
  chapter: Chapter,
  signal: AbortSignal,
): Promise<string | undefined> {
  try {
    const { isMatch, summary } = await checkChapter(build, chapter, { signal, isQuiet: true });
    return isMatch ? undefined : summary;
  } catch (error) {
    if (signal.aborted) throw error;
    return (error as Error).message;
  }
}

function failureText({ failure }: Outcome, project: Project): string | undefined {
  return failure && `${failure.step}\n${explainError(failure.error, project)}`.trim();
}

function inOneLine(error: unknown): string {
  if (!(error instanceof SyntaxProblem)) return (error as Error).message.split("\n")[0];
  const { file, line, message } = error.problem;
  return `Syntax error at ${shortPath(file)}:${line}: ${message}`;
}
