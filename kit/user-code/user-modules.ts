// Runs a user's own files against the project's build, so that they share its classes.
import { realpathSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Build } from "../project/build";
import { readText } from "../project/files";
import { isKit } from "../project/project";
import { checkLoop } from "./endless-loops";
import { CODE_FILE, isFile, isPath, resolveImport } from "./imports";

type Compiler = typeof import("./compile");

interface Compilable {
  _compile(code: string, file: string, format: "commonjs"): unknown;
}

/** The JavaScript for each of the user's files, by path. */
export type Compiled = Map<string, string>;

const load = createRequire(__filename);

export class UserModules {
  private readonly modules = new Map<string, Module>();

  /** A thread that is given what another has `compiled` need not load the compiler. */
  constructor(
    private readonly build: Build,
    readonly compiled: Compiled = new Map(),
  ) {}

  /** Runs the file, unless it has been run, and gives its exports. */
  exportsOf(path: string): Record<string, unknown> {
    const file = realpathSync(path);
    const known = this.modules.get(file);
    if (known) return known.exports;

    const code =
      this.compiled.get(file) ?? (load("./compile") as Compiler).compile(file, readText(file));
    this.compiled.set(file, code);

    const module = Object.assign(new Module(file), {
      filename: file,
      paths: createRequire(file).resolve.paths("any-package") ?? [],
      require: (specifier: string) => this.import(specifier, file),
      meta: { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) },
      checkLoop,
    });
    this.modules.set(file, module);
    (module as unknown as Compilable)._compile(code, file, "commonjs");
    return module.exports;
  }

  private import(specifier: string, importer: string): unknown {
    const { project, code } = this.build;
    if (specifier === "rtc-kit") {
      if (isKit(project)) return load(join(code, "src", "index.js"));
      throw new Error(
        '"rtc-kit" is the finished tracer. In a workspace, import your own: "../src".',
      );
    }
    if (!isPath(specifier)) return importPackage(specifier, importer);

    const found = resolveImport(specifier, importer, project);
    if (found && "file" in found) {
      return CODE_FILE.test(found.file) ? this.exportsOf(found.file) : load(found.file);
    }
    const endings = [".js", "/index.js", ""];
    const built = found && endings.map((end) => join(code, found.built + end)).find(isFile);
    if (built) return load(built);
    throw new Error(`There is no file ${JSON.stringify(specifier)} to import.`);
  }
}

function importPackage(name: string, importer: string): unknown {
  const loadBeside = createRequire(importer);
  try {
    loadBeside.resolve(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new Error(`There is no package ${JSON.stringify(name)}. Is it installed?`, {
      cause: error,
    });
  }
  return loadBeside(name);
}
