import { pathToFileURL } from "node:url";
import ts from "typescript";
import { unwrittenCallsIn } from "../exercises/not-written";
import { guardLoops } from "./loop-guard";
import { outlineOf } from "./outline";
import { SyntaxProblem, type Problem } from "./problems";
import type { Unwritten } from "./unwritten";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  esModuleInterop: true,
  useDefineForClassFields: false,
  sourceMap: true,
};

export interface Compiled {
  readonly code: string;
  readonly unwritten: readonly Unwritten[];
  /** See `outlineOf`. */
  readonly outline?: string;
}

/** One file as JavaScript whose stack traces lead back to `file`. Types are not checked. */
export function transpile(file: string, text: string, before = [guardLoops]): string {
  return compile(file, text, before).code;
}

/** As `transpile`, and also finds the file's unwritten exercises and its outline. */
export function compile(file: string, text: string, before = [guardLoops]): Compiled {
  const unwritten: Unwritten[] = [];
  let outline: string | undefined;
  const takeNotes = () => (source: ts.SourceFile) => {
    unwritten.push(...unwrittenCallsIn(source));
    outline = outlineOf(source);
    return source;
  };
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(text, {
    // By its own name, an .mts file would stay an ES module.
    fileName: file.replace(/\.m([jt]s)$/i, ".$1"),
    compilerOptions: OPTIONS,
    reportDiagnostics: true,
    transformers: { before: [takeNotes, ...before] },
  });
  // Whatever follows a syntax error is mostly its echo.
  if (diagnostics?.length) throw new SyntaxProblem({ ...problemOf(diagnostics[0]), file });

  const map = { ...JSON.parse(sourceMapText ?? "{}"), sources: [pathToFileURL(file).href] };
  const url = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
  const code = withConstantExports(outputText).replace(/(?<=sourceMappingURL=).*$/, url);
  return { code, unwritten, outline };
}

/**
 * TypeScript first sets each export to `undefined`. V8 then takes it for a variable, and looks up
 * every class and constant at each use, which costs about 3% of a render.
 */
export function withConstantExports(code: string): string {
  return code.replace(/^(exports\.\w+ = )+void 0;/gm, "");
}

export function problemOf({ file, start = 0, messageText }: ts.Diagnostic): Problem {
  const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
  return {
    file: file?.fileName ?? "tsconfig.json",
    line: line + 1,
    column: character + 1,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    code: file?.text.split("\n")[line] ?? "",
  };
}
