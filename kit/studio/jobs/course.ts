// The jobs behind the map and a chapter's page.
import { once } from "node:events";
import { figureCardsOf } from "../../figures/catalog";
import { assignBlame } from "../../progress/assign-blame";
import { explainError, unwrittenExercise } from "../../progress/errors";
import { hintsOn, topicOfFailure } from "../../progress/next-hint";
import { pointersOf } from "../../progress/pointers";
import type { Outcome } from "../../progress/progress";
import { excerpt } from "../../progress/report";
import { hashOf } from "../../project/cache";
import type { Project } from "../../project/project";
import { shortPath } from "../../terminal";
import { glossaryHtml, lessonHtml } from "../lesson";
import type { FailingScenario } from "../protocol";
import type { Job } from "./job";

export const overview: Job<"overview"> = async (_, { studio, signal, emit }) => {
  const tellPage = (): void => emit(studio.overview);
  tellPage();
  studio.listeners.add(tellPage);
  await once(signal, "abort");
  studio.listeners.delete(tellPage);
};

export const chapter: Job<"chapter"> = async (request, { studio, signal, emit }) => {
  const lesson = lessonHtml(studio.chapter(request.chapter));
  const figures = figureCardsOf(studio.chapter(request.chapter).name);
  const failure = studio.checker.failureIn(request.chapter);
  const tellPage = (): void =>
    emit({ lesson, figures, failing: failure && failingScenarioOf(failure, studio.project) });
  tellPage();
  // After a save that cannot be built, the failure is that of the code before.
  if (!failure || failure.blamed || studio.checker.trouble) return;
  await assignBlame(failure, studio.build(), signal);
  if (failure.blamed) tellPage();
};

export const glossary: Job<"glossary"> = (_, { studio, emit }) =>
  emit({ glossary: glossaryHtml(studio.project) });

/** The page gets no more of them than its user has asked for. */
export const hints: Job<"hints"> = (request, { studio, emit }) => {
  const failure = studio.checker.failureIn(request.chapter);
  const all = failure ? hintsOn(topicOfFailure(failure), studio.project) : [];
  emit({ hints: all.slice(0, request.count) });
};

function failingScenarioOf(outcome: Outcome, project: Project): FailingScenario {
  const { scenario, failure, printed } = outcome;
  const unwritten = failure && unwrittenExercise(failure.error);
  const failing = scenario.steps.findIndex(({ text }) => text === failure?.step);
  const allHints = hintsOn(topicOfFailure(outcome), project);
  return {
    name: scenario.name,
    place: `${shortPath(scenario.file)}:${scenario.line}`,
    lines: scenario.steps.map((step, index) => ({ ...step, isFailing: index === failing })),
    error: failure && !unwritten ? explainError(failure.error, project) : undefined,
    printed: printed.length > 0 ? excerpt(printed) : undefined,
    exercises: pointersOf(outcome, project),
    hintCount: allHints.length,
    hintsId: hashOf(...allHints),
  };
}
