import { join, relative } from "node:path";
import ts from "typescript";
import { readSources, type Sources } from "../exercises/catalog";
import { importLine, specifierOf } from "../exercises/imports";
import { locate } from "../exercises/place";
import { filesIn } from "./files";
import { givenPaths, givenText } from "./given";
import { OVERLAY } from "./overlay";
import type { Problem } from "./problems";
import type { Project } from "./project";
import { problemOf } from "./transpile";

/** Runs TypeScript's checker on `files`, with the project's own settings. */
export function check({ root }: Project, files: readonly string[]): Problem[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config ?? {}, ts.sys, root);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => root };
  // A later file may add fields to an early class, with nothing importing it.
  const overlay = ["src", "runtime"].flatMap((folder) =>
    filesIn(join(root, OVERLAY, folder), ".ts").map((file) => join(root, OVERLAY, folder, file)),
  );
  const program = ts.createProgram([...files, ...overlay], { ...options, noEmit: true }, host);

  const problems = files
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(problemOf);
  if (problems.length === 0) return [];

  // Those about imports come first, since many of the others are their echoes.
  const support = givenPaths().filter((path) => path.startsWith("runtime/support/"));
  const sources = new Map([
    ...readSources(root),
    ...support.map((path) => [`../${path}`, givenText(path)] as const),
  ]);
  const advised = problems.map((problem) => withImportAdvice(problem, root, sources));
  return [
    ...advised.filter((each) => each !== undefined),
    ...problems.filter((_, i) => !advised[i]),
  ];
}

/** Stubs come without the imports that their bodies need, so this is every learner's first error. */
function withImportAdvice(problem: Problem, root: string, sources: Sources): Problem | undefined {
  const type = /^'(\w+)' cannot be used as a value because it was imported/.exec(
    problem.message,
  )?.[1];
  if (type)
    return {
      ...problem,
      message: `'${type}' is imported only as a type. Take the word "type" out of its import.`,
    };

  const name = /^Cannot find name '(\w+)'/.exec(problem.message)?.[1];
  const found = name && locate(sources, name);
  if (!found || !found.node.getText().startsWith("export")) return undefined;

  const file = relative(join(root, "src"), problem.file).replaceAll("\\", "/");
  const line = importLine([
    { local: name, imported: name, isType: false, from: specifierOf(found.file, file) },
  ]);
  return { ...problem, message: `Cannot find name '${name}'. Add: ${line}` };
}
