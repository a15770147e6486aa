import { join } from "node:path";
import ts from "typescript";
import { hashOf, readCached } from "../project/cache";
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
  /** Of that chapter, if it is not the first step that names the function. */
  readonly step?: number;
  readonly task: string;
}

/** Captures the indentation, the chapter, what to add and the code. */
export const REGION =
  /^( *)\/\/ #region chapter (\d+)(?:, step \d+)?: (.*)\n([^]*?) *\/\/ #endregion\n/gm;

/** A line in a region that gives the code which the region replaces. Captures its chapter and code. */
const EARLIER_LINE = /^ *\/\/ chapter (\d+) had: (.*)\n/gm;

/** What a region's chapter writes. */
function additionOf(code: string): string {
  return code.replace(EARLIER_LINE, "");
}

/** All that a chapter adds to an earlier exercise, with the lines that a later chapter replaces. */
export function writtenIn(chapter: number, { node }: Exercise): string {
  const pieces = [...node.getText().matchAll(REGION)].flatMap(([, indent, of, task, code]) => {
    if (Number(of) !== chapter) {
      const earlier = [...code.matchAll(EARLIER_LINE)];
      return earlier.filter((line) => Number(line[1]) === chapter).map((line) => line[2]);
    }
    return [
      `// ${task}`,
      additionOf(code)
        .replace(new RegExp(`^${indent}`, "gm"), "")
        .trimEnd(),
    ];
  });
  return pieces.join("\n");
}

/** The text with the regions of just the solved chapters. Any other gives way to its `placeholder`. */
export function withRegions(
  text: string,
  isSolved: (chapter: number) => boolean,
  placeholder: (region: Region) => string | undefined = () => undefined,
): string {
  return text.replace(REGION, (_, indent: string, chapter: string, task: string, code: string) => {
    if (isSolved(Number(chapter))) return additionOf(code);
    const earlier = [...code.matchAll(EARLIER_LINE)].filter((line) => isSolved(Number(line[1])));
    const lines = [
      placeholder({ chapter: Number(chapter), task }),
      ...earlier.map((line) => line[2]),
    ];
    return lines.map((line) => (line ? `${indent}${line}\n` : "")).join("");
  });
}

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
      step: Number(/^.*?chapter \d+(?:, step (\d+))?/.exec(region[0])?.[1]) || undefined,
      task: region[3],
    }));
    return { ...declaration, file, chapter: Number(tag.comment), regions };
  });
}

/** What kit/make-stubs.ts notes of the exercises of each file, by the hash of its text. */
export type Catalog = Record<string, Omit<Exercise, "node" | "owner">[] | undefined>;

export const CATALOG_FILE = join(KIT_ROOT, "dist", "exercises.json");

/** As `exercisesIn`, but a file of the catalogue is parsed only when its code is asked for. */
function cataloguedIn(file: string, text: string, catalog: Catalog): Exercise[] {
  const entries = catalog[hashOf(file, text)];
  if (!entries) return exercisesIn(file, text);
  let parsed: Exercise[] | undefined;
  return entries.map((entry, index) => ({
    ...entry,
    get node(): ts.Node {
      return (parsed ??= exercisesIn(file, text))[index].node;
    },
    get owner(): ts.ClassDeclaration | undefined {
      return (parsed ??= exercisesIn(file, text))[index].owner;
    },
  }));
}

let reference: { sources: Sources; exercises: Exercise[] } | undefined;

/** The kit's own tracer and its exercises, the earliest chapters first. */
export function referenceTracer(): { sources: Sources; exercises: readonly Exercise[] } {
  if (!reference) {
    const sources = readSources(KIT_ROOT);
    const catalog = readCached<Catalog>(CATALOG_FILE) ?? {};
    const exercises = [...sources].flatMap(([file, text]) => cataloguedIn(file, text, catalog));
    reference = { sources, exercises: exercises.sort((a, b) => a.chapter - b.chapter) };
  }
  return reference;
}
