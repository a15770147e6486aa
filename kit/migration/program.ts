import { posix } from "node:path";
import ts from "typescript";

const ROOT = "/workspace/";
const REQUIRE = "require.d.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.Preserve,
  types: [],
  strict: true,
  noImplicitOverride: true,
  useDefineForClassFields: false,
  allowJs: true,
  checkJs: true,
  noEmit: true,
};

/** TypeScript's view of files that are in memory. Packages are unknown to it. */
export class Program {
  readonly checker: ts.TypeChecker;
  private readonly program: ts.Program;
  private readonly host: ts.CompilerHost;

  /** `texts` are by path from the root. Only `roots` and what they import are read. */
  constructor(texts: ReadonlyMap<string, string>, roots = [...texts.keys()]) {
    const files = new Map([...texts].map(([file, text]) => [ROOT + file, text]));
    const host = ts.createCompilerHost(OPTIONS, true);
    const readLibrary = host.readFile;
    this.host = Object.assign(host, {
      getCurrentDirectory: () => ROOT,
      directoryExists: undefined,
      realpath: undefined,
      fileExists: (file: string) => files.has(file),
      readFile: (file: string) => files.get(file) ?? readLibrary(file),
    });
    files.set(ROOT + REQUIRE, this.typedRequire(texts));
    const rootNames = [...roots, REQUIRE].map((file) => ROOT + file);
    this.program = ts.createProgram(rootNames, OPTIONS, this.host);
    this.checker = this.program.getTypeChecker();
  }

  sourceOf(file: string): ts.SourceFile | undefined {
    return this.program.getSourceFile(ROOT + file);
  }

  fileOf(node: ts.Node): string {
    return node.getSourceFile().fileName.replace(ROOT, "");
  }

  /** The file that a relative `specifier` in `file` means. It has no ending if it is not found. */
  resolve(specifier: string, file: string): string {
    const { resolvedModule } = ts.resolveModuleName(specifier, ROOT + file, OPTIONS, this.host);
    const found = resolvedModule?.resolvedFileName.replace(ROOT, "");
    return found ?? posix.join(posix.dirname(file), specifier);
  }

  /** What each name that the file exports stands for in the end. */
  exportsOf(file: string): Map<string, ts.Symbol> {
    const source = this.sourceOf(file);
    const module = source && this.checker.getSymbolAtLocation(source);
    const symbols = module ? this.checker.getExportsOfModule(module) : [];
    return new Map(symbols.map((symbol) => [symbol.name, this.withoutAlias(symbol)]));
  }

  withoutAlias(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  syntaxErrorsIn(file: string): readonly ts.Diagnostic[] {
    const source = this.sourceOf(file);
    return source ? this.program.getSyntacticDiagnostics(source) : [];
  }

  errorsIn(file: string): readonly ts.Diagnostic[] {
    const source = this.sourceOf(file);
    return source ? this.program.getSemanticDiagnostics(source) : [];
  }

  /** In a .ts file `require` gives `any`, which would hide what is done with the module. */
  private typedRequire(texts: ReadonlyMap<string, string>): string {
    const types = new Map<string, Set<string>>();
    for (const [file, text] of texts) {
      for (const [, id] of text.matchAll(/\brequire\(\s*["'`](\.[^"'`\n]*)["'`]/g)) {
        const module = this.resolve(id, file);
        if (!texts.has(module)) continue;
        const type = `typeof import(${JSON.stringify(`./${module.replace(/\.ts$/, "")}`)})`;
        types.set(id, (types.get(id) ?? new Set<string>()).add(type));
      }
    }
    const overloads = [...types].map(
      ([id, all]) => `declare function require(id: "${id}"): ${[...all].join(" & ")};`,
    );
    return [...overloads, "declare function require(id: string): any;"].join("\n");
  }
}
