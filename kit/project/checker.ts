import { join, relative } from "node:path";
import ts from "typescript";
import { readSources } from "../exercises/catalog";
import { importLine, specifierOf } from "../exercises/imports";
import { locate } from "../exercises/place";
import type { Problem } from "./problems";
import type { Project } from "./project";
import { problemOf } from "./transpile";

/** Runs TypeScript's checker on `files`, with the project's own settings. */
export function check({ root }: Project, files: readonly string[]): Problem[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config ?? {}, ts.sys, root);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => root };
  const program = ts.createProgram(files, { ...options, noEmit: true }, host);

  return files
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map((diagnostic) => withImportAdvice(problemOf(diagnostic), root));
}

/** Stubs come without the imports that their bodies need, so this is every learner's first error. */
function withImportAdvice(problem: Problem, root: string): Problem {
  const name = /^Cannot find name '(\w+)'/.exec(problem.message)?.[1];
  const found = name && locate(readSources(root), name);
  if (!found || !found.node.getText().startsWith("export")) return problem;

  const file = relative(join(root, "src"), problem.file).replaceAll("\\", "/");
  const line = importLine([
    { local: name, imported: name, isType: false, from: specifierOf(found.file, file) },
  ]);
  return { ...problem, message: `Cannot find name '${name}'. Add: ${line}` };
}
