import { join } from "node:path";
import ts from "typescript";
import { filesIn, readText } from "../project/files";
import { givenPaths, givenText } from "../project/given";
import { isKit, KIT_ROOT, type Project } from "../project/project";
import { declarationsIn, parseSource, type Declaration } from "./declarations";

/** A function of the reference tracer whose doc comment carries `@chapter N`. */
export interface Exercise extends Declaration {
  readonly chapter: number;
  /** Relative to src/. */
  readonly file: string;
  /** What later chapters add to it. */
  readonly regions: readonly Region[];
}

export interface Region {
  readonly chapter: number;
  readonly task: string;
}

/** Captures the indentation, the chapter, what to add and the code. */
export const REGION = /^( *)\/\/ #region chapter (\d+): (.*)\n([^]*?) *\/\/ #endregion\n/gm;

/** A tracer's source files, by their paths within src/. */
export type Sources = ReadonlyMap<string, string>;

export function readSources(root: string): Map<string, string> {
  const files = filesIn(join(root, "src"), ".ts");
  return new Map(files.map((file) => [file, readText(join(root, "src", file))]));
}

/** A project's src/ as it runs: its own files, and the kit's stubs wherever it has none. */
export function runningSources(project: Project): Map<string, string> {
  const own = readSources(project.root);
  const lacking = (isKit(project) ? [] : givenPaths())
    .filter((path) => path.startsWith("src/"))
    .map((path) => [path.slice("src/".length), givenText(path)] as const)
    .filter(([file]) => !own.has(file));
  return new Map([...own, ...lacking]);
}

export function exercisesIn(file: string, text: string): Exercise[] {
  return declarationsIn(parseSource(file, text)).flatMap((declaration) => {
    const tag = ts.getJSDocTags(declaration.node).find(({ tagName }) => tagName.text === "chapter");
    if (!tag) return [];
    const regions = [...declaration.node.getText().matchAll(REGION)].map((region) => ({
      chapter: Number(region[2]),
      task: region[3],
    }));
    return { ...declaration, file, chapter: Number(tag.comment), regions };
  });
}

let reference: { sources: Sources; exercises: Exercise[] } | undefined;

/** The kit's own tracer and its exercises, the earliest chapters first. */
export function referenceTracer(): { sources: Sources; exercises: readonly Exercise[] } {
  if (!reference) {
    const sources = readSources(KIT_ROOT);
    const exercises = [...sources].flatMap(([file, text]) => exercisesIn(file, text));
    reference = { sources, exercises: exercises.sort((a, b) => a.chapter - b.chapter) };
  }
  return reference;
}
