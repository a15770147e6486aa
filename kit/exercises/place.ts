import { join } from "node:path";
import ts from "typescript";
import type { Project } from "../project/project";
import { shortPath } from "../terminal";
import { readSources, referenceTracer, type Sources } from "./catalog";
import { declarationsIn, hasModifier, lineOf, parseSource, type Declaration } from "./declarations";

export interface Located extends Declaration {
  /** Relative to src/. */
  readonly file: string;
}

/**
 * Finds a declaration by name, wherever a learner has moved it. `home` is searched first. Elsewhere
 * one with `export` in front is preferred: the other may be just a namesake.
 */
export function locate(sources: Sources, name: string, home?: string): Located | undefined {
  const files = [...sources].sort(([a], [b]) => Number(b === home) - Number(a === home));
  let unmarked: Located | undefined;
  for (const [file, text] of files) {
    if (!text.includes(name.split(".")[0])) continue;
    const found = declarationsIn(parseSource(file, text)).find((d) => d.name === name);
    if (!found) continue;
    const isExported = hasModifier(found.owner ?? found.node, ts.SyntaxKind.ExportKeyword);
    if (file === home || isExported) return { ...found, file };
    unmarked ??= { ...found, file };
  }
  return unmarked;
}

/** Where the project has this exercise, as "file:line". */
export function placeOfExercise(project: Project, name: string): string | undefined {
  return placesOfExercises(project, [name]).get(name);
}

/** As `placeOfExercise`, for those of `names` that the project has. */
export function placesOfExercises(
  { root }: Project,
  names: readonly string[],
): Map<string, string> {
  const [sources, places] = [readSources(root), new Map<string, string>()];
  for (const name of names) {
    const home = referenceTracer().exercises.find((exercise) => exercise.name === name)?.file;
    const found = locate(sources, name, home);
    if (found)
      places.set(name, `${shortPath(join(root, "src", found.file))}:${lineOf(found.node)}`);
  }
  return places;
}
