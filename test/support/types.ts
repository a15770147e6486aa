import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./run";

// The stage, which is a workspace and its overlay as one tree, takes the place of src/.
// Whatever else is parsed is kept for the next stage.
const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const parsed = new Map();

/** The errors in the files `only`, or else in the whole stage. */
export function typeErrorsIn(stage, only?: string[]) {
  const files = new Map<string, string>(
    [...stage].map(([file, text]) => [join(ROOT, "src", file), text]),
  );
  const disk = ts.createCompilerHost(options);
  const host = {
    ...disk,
    fileExists: (file) => files.has(join(file)) || disk.fileExists(file),
    getSourceFile(file, settings) {
      if (files.has(join(file))) return ts.createSourceFile(file, files.get(join(file)), settings);
      return parsed.get(file) ?? parsed.set(file, disk.getSourceFile(file, settings)).get(file);
    },
  };
  const program = ts.createProgram([...files.keys(), ...(only ?? [])], options, host);
  const diagnostics = (only ?? [...files.keys()]).flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  return ts.formatDiagnostics(diagnostics, disk);
}
