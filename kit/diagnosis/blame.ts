// Names the declarations that make a scenario fail.
import { join } from "node:path";
import ts from "typescript";
import { readSources, referenceTracer } from "../exercises/catalog";
import { declarationsIn, lineOf, parseSource, type Declaration } from "../exercises/declarations";
import { fingerprintOf } from "../exercises/fingerprint";
import { locate } from "../exercises/place";
import { unwrittenExercise } from "../progress/errors";
import { isYetToExtend } from "../progress/pointers";
import type { Blamed, Outcome } from "../progress/progress";
import { scenariosOf } from "../progress/scenarios";
import type { Build } from "../project/build";
import { hashOf } from "../project/cache";
import type { Project } from "../project/project";
import { task as blameTask } from "../tasks/blame";
import { TaskError } from "../tasks/task";
import { shortPath } from "../terminal";
import { changedFilesOf, hasSuspects } from "./changes";
import { runTrials } from "./run-trials";

// `watch` asks about the same failure after its quick run and after the whole one.
let last: { key: string; signal?: AbortSignal; search: Promise<Blamed[]> } | undefined;

/**
 * The fewest of the learner's functions, constructors and constants that must give way to the
 * reference's for the scenario to pass. There are none for what is not written yet, or if that
 * does not help.
 */
export async function blameFor(
  outcome: Outcome,
  build: Build,
  signal?: AbortSignal,
): Promise<Blamed[]> {
  const { scenario, failure } = outcome;
  const { project } = build;
  if (!failure || unwrittenExercise(failure.error) || isYetToExtend(outcome, project)) return [];
  const files = changedFilesOf(build, scenario.chapter ?? 0);
  if (!hasSuspects(files)) return [];

  const key = hashOf(JSON.stringify([files, scenario, failure.error.message]));
  if (last?.key !== key || last.signal !== signal) {
    const all = scenariosOf(project);
    const index = all.findIndex(
      ({ file, line }) => file === scenario.file && line === scenario.line,
    );
    const input = {
      files,
      scenario,
      error: failure.error,
      earlier: all.slice(0, Math.max(index, 0)),
    };
    last = { key, signal, search: runTrials(blameTask, build, input, signal) };
  }
  try {
    return (await last.search).map((each) => located(each, project));
  } catch (error) {
    if (error instanceof TaskError) return [];
    throw error;
  }
}

/** With its place, and by the name that it has in the source. */
export function located({ name, file }: Blamed, { root }: Project): Required<Blamed> {
  const sources = readSources(root);
  const found =
    changedField(name, file, sources.get(file) ?? "") ??
    locate(sources, name, file) ??
    locate(sources, name.split(".")[0], file);
  const line = found ? `:${lineOf(found.node)}` : "";
  const place = shortPath(join(root, "src", file)) + line;
  return { name: found && ts.isPropertyDeclaration(found.node) ? found.name : name, file, place };
}

/** The first values of fields are compiled into the constructor, which may itself be as given. */
function changedField(name: string, file: string, text: string): Declaration | undefined {
  if (!name.endsWith(".constructor")) return undefined;
  const [own, right] = [text, referenceTracer().sources.get(file) ?? ""].map((each) =>
    declarationsIn(parseSource(file, each)),
  );
  const changed = own.filter(({ name: each, node, owner }) => {
    const given = right.find((other) => other.name === each);
    const isInClass = `${owner?.name?.text}.constructor` === name;
    return isInClass && (!given || fingerprintOf(given.node) !== fingerprintOf(node));
  });
  if (changed.some((each) => each.name === name)) return undefined;
  return changed.find(({ node }) => ts.isPropertyDeclaration(node) && node.initializer);
}
