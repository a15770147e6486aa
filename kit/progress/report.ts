import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type { Chapter } from "../project/chapters";
import { describeChapterOrStep, headingOf, type CourseStep } from "../project/course-steps";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import { counted, indented, shortPath, type Colors } from "../terminal";
import { explainError, unwrittenExercise } from "./errors";
import { firstFailure, stepOf, type Outcome, type Progress, type Score } from "./progress";
import { progressTable } from "./table";

type Pointers = typeof import("./pointers");

const MOST_OTHER_FAILURES = 20;
const MOST_PRINTED_LINES = 8;
const PLACE_COLUMN = 52;

interface ReportOptions {
  /** Whether the table shows the chapters that are far from the current one. */
  readonly all?: boolean;
  /** What the opening of a chapter has to say. */
  readonly news?: string;
}

/** The table, and then the one thing to do next. */
export function report(
  progress: Progress,
  project: Project,
  c: Colors,
  { all, news }: ReportOptions = {},
): string {
  const rows = isSelection(progress) ? "run" : all || isKit(project) ? "all" : "near";
  const parts = [
    progressTable(progress, c, rows),
    news,
    whatIsNext(progress, project, c) ?? verdict(progress, c),
    otherFailures(progress, project, c),
    strayOutput(progress, c),
  ];
  return parts.filter(Boolean).join("\n\n");
}

/** Whether only some scenarios were asked for, as by a file, a line or a tag. */
function isSelection(progress: Progress): boolean {
  const wasAllRun = progress.chapters.every(({ outcomes }) => outcomes.length > 0);
  const wasCutShort = firstFailure(progress)?.[1].failure?.error.name === "RunawayError";
  return !wasAllRun && !wasCutShort;
}

/** Of the scenarios that belong to no chapter. */
export function otherFailures({ others }: Progress, project: Project, c: Colors): string {
  const failed = others.filter(({ failure }) => failure);
  const parts = failed.slice(0, MOST_OTHER_FAILURES).map((each) => outcomeReport(each, project, c));
  if (failed.length > parts.length) parts.push(`And ${failed.length - parts.length} more.`);
  return parts.join("\n\n");
}

/** The first failing scenario: what, where, and what to do. */
export function whatIsNext(progress: Progress, project: Project, c: Colors): string | undefined {
  const found = firstFailure(progress);
  if (!found) return undefined;
  const [row, outcome] = found;
  const [{ chapter }, step] = [row, stepOf(row, outcome)];

  // Loaded only when there is a failure, because it brings in the TypeScript compiler.
  const { noteOfClashes, pointersOf } = createRequire(__filename)("./pointers") as Pointers;
  const pointers = pointersOf(outcome, project).map(({ verb, name, task, place, absence }) => {
    const advice = `    ${verb} ${name}${task ? `: ${task}` : ""}`;
    if (absence) return `${advice}\n      ${absence}`;
    return withPlace(advice, place ?? "not found in src/", c);
  });
  const isCrash = !["AssertionError", "NotWrittenError"].includes(
    outcome.failure?.error.name ?? "",
  );
  const clashes = isCrash && noteOfClashes(project);

  const { hint } = outcome.scenario;
  const help = isKit(project) ? hint && `  Hint: ${hint}` : c.dim("  Stuck? npx rtc-kit hint");
  const heading = (name: string, { passed, total, outcomes }: Score): string =>
    c.bold(`${name}: ${passed} of ${isSelection(progress) ? outcomes.length : total}`);
  const headings = [
    heading(describeChapterOrStep(chapter), row),
    step && heading(describeChapterOrStep(step.step), step),
    step?.exercises.length && `  Exercises: ${step.exercises.join(", ")}`,
  ];
  const parts = [
    headings.filter(Boolean).join("\n"),
    [
      outcomeReport(outcome, project, c, true),
      ...pointers,
      withPlace("    Read the lesson", placeInLesson(chapter, step?.step), c),
    ].join("\n"),
    clashes && c.yellow(indented(clashes, 2)),
    help,
  ];
  return parts.filter(Boolean).join("\n\n");
}

function placeInLesson({ lesson }: Chapter, step?: CourseStep): string {
  const lines = existsSync(lesson) ? readText(lesson).split("\n") : [];
  const line = step ? lines.indexOf(`## ${headingOf(step)}`) + 1 : 0;
  return shortPath(lesson) + (line > 0 ? `:${line}` : "");
}

/** One scenario: its verdict, its place, and what went wrong. */
export function outcomeReport(
  { scenario, failure, printed }: Outcome,
  project: Project,
  c: Colors,
  isFollowed = false,
): string {
  const isNextUp = failure && unwrittenExercise(failure.error);
  const title = `  ${!failure ? "✓" : isNextUp ? "▶ Next up:" : "✗"} ${scenario.name}`;
  const place = `${shortPath(scenario.file)}:${scenario.line}`;
  const lines = [withPlace(title, place, c, !failure ? c.green : isNextUp ? c.yellow : c.red)];

  if (failure?.step) lines.push(`    ${failure.step}`);
  // In a chapter, the lines that follow name the exercise.
  if (failure && !(isNextUp && isFollowed))
    lines.push(indented(explainError(failure.error, project), 6));
  if (printed.length > 0) lines.push("    Your code printed", indented(excerpt(printed), 6));
  return lines.join("\n");
}

function verdict({ chapters, others }: Progress, c: Colors): string | undefined {
  const run = chapters.flatMap(({ outcomes }) => outcomes).length;
  if (run === 0) return others.length === 0 ? "No scenarios were run." : undefined;
  if (chapters.every(({ state }) => state === "passed")) {
    return c.green(`All ${chapters.length} chapters passed: ${counted(run, "scenario")}.`);
  }
  const isSettled = chapters.every((row) => row.state === "passed" || row.outcomes.length === 0);
  const caveat = " A chapter is passed once all of its own and all earlier ones do too.";
  return `Passed: ${counted(run, "scenario")}.${isSettled ? "" : caveat}`;
}

/** What was printed by scenarios that are not shown, so that a forgotten console.log is found. */
function strayOutput(progress: Progress, c: Colors): string | undefined {
  if (firstFailure(progress)?.[1].printed.length) return undefined;
  const outcomes = [...progress.chapters.flatMap((row) => row.outcomes), ...progress.others];
  const noisy = outcomes.filter(({ printed }) => printed.length > 0);
  if (noisy.length === 0) return undefined;

  const [{ scenario, printed }] = noisy;
  const heading = `Your code printed in ${counted(noisy.length, "scenario")}, first in "${scenario.name}":`;
  return `${c.yellow(heading)}\n${indented(excerpt(printed), 2)}`;
}

export function excerpt(printed: readonly string[]): string {
  const lines = printed.join("\n").split("\n");
  const shown = lines.slice(0, MOST_PRINTED_LINES).map((line) => line.slice(0, 200));
  return [...shown, ...(lines.length > shown.length ? ["…"] : [])].join("\n");
}

function withPlace(text: string, place: string, c: Colors, paint = (s: string) => s): string {
  const gap = " ".repeat(Math.max(2, PLACE_COLUMN - text.length));
  return paint(text) + gap + c.cyan(place);
}
