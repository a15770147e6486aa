// A build is one tree of JavaScript: the project's own files, and the kit's wherever it has none.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { retryWhileLocked } from "../../runtime/formats/atomic-write";
import { cacheFolderOf, hashOf, readCached, writeCached } from "./cache";
import { allowSavingCompiler } from "./compiler-cache";
import { filesIn, readText } from "./files";
import { givenCode, givenHash, givenPaths } from "./given";
import { refreshOverlay } from "./overlay";
import { builtStepFile, ownStepFiles } from "./own-steps";
import { describeProblem, SyntaxProblem } from "./problems";
import { isKit, KIT_ROOT, type Project } from "./project";
import type { Compiled } from "./transpile";
import { indexFileOf, type BuildIndex } from "./unwritten";

type Transpiler = typeof import("./transpile");

/** A project, and the folder that holds it as JavaScript. */
export interface Build {
  readonly project: Project;
  readonly code: string;
}

/** One file of a build. It is made again when its hash changes. */
interface Target {
  readonly hash: string;
  make(): Compiled;
}

const REQUIRE = /\b(?:require|import)\((?:(["'])([^"'\n]*)\1\))?/g;

export const BUILT_FOLDERS = ["runtime", "step_definitions", "chapters", "src"];

export function buildFolderOf(project: Project): string {
  return isKit(project) ? join(KIT_ROOT, "dist") : join(cacheFolderOf(project), "build");
}

/** Brings a workspace's overlay and JavaScript up to date. Throws a SyntaxProblem if it cannot. */
export function buildOf(project: Project): Build {
  allowSavingCompiler();
  const code = buildFolderOf(project);
  if (isKit(project)) return { project, code };
  refreshOverlay(project);
  return buildInto(code, project);
}

/** As `buildOf`, but writes nothing in the project. */
export function readOnlyBuildOf(project: Project): Build {
  const cached = buildFolderOf(project);
  if (isKit(project) || isFresh(cached, project)) return { project, code: cached };

  const code = temporaryFolder();
  for (const name of filesIn(cached))
    writeCached(join(code, name), readFileSync(join(cached, name)));
  return buildInto(code, project);
}

/** Builds in the folder `code`, and writes nowhere else. Even the kit's own code is made anew. */
export function buildInto(code: string, project: Project): Build {
  const index = readCached<BuildIndex>(indexFileOf(code)) ?? {};
  const { stale, gone } = changesTo(code, index, project);
  if (stale.length + gone.length === 0) return { project, code };
  try {
    for (const name of gone) {
      retryWhileLocked(() => rmSync(join(code, name), { force: true }));
      Reflect.deleteProperty(index, name);
    }
    for (const [name, { hash, make }] of stale) {
      const { code: text, unwritten, outline } = make();
      writeCached(join(code, name), text);
      const imports = [...text.matchAll(REQUIRE)].map(([, , specifier = ""]) => specifier);
      index[name] = { hash, unwritten, outline, imports };
    }
  } finally {
    writeCached(indexFileOf(code), JSON.stringify(index));
  }
  return { project, code };
}

/** A folder that is deleted when the process ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "rtc-kit-")));
  onExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

function isFresh(code: string, project: Project): boolean {
  const { stale, gone } = changesTo(code, readCached(indexFileOf(code)) ?? {}, project);
  return stale.length + gone.length === 0;
}

function changesTo(
  code: string,
  index: BuildIndex,
  project: Project,
): { stale: [string, Target][]; gone: string[] } {
  const targets = targetsOf(project);
  const found = new Set(filesIn(code).filter((name) => name.endsWith(".js") || name in index));
  const known = new Set([...found, ...Object.keys(index)]);
  return {
    stale: [...targets].filter(
      ([name, { hash }]) => index[name]?.hash !== hash || !found.has(name),
    ),
    gone: [...known].filter((name) => !targets.has(name)),
  };
}

/** The project's own files come last, so that a syntax error leaves the rest built. */
function targetsOf(project: Project): Map<string, Target> {
  const targets = new Map([["package.json", verbatim('{ "type": "commonjs" }')]]);
  const add = (path: string, target: Target): void => {
    const name = path.replace(/\.ts$/, ".js");
    targets.delete(name);
    targets.set(name, target);
  };

  for (const path of isKit(project) ? [] : givenPaths()) add(path, given(path));
  for (const folder of BUILT_FOLDERS) {
    const home = folder === "src" ? project.root : project.course;
    const files = filesIn(join(home, folder)).filter((file) =>
      /(?<!\.d)\.(ts|js|json)$/.test(file),
    );
    for (const path of files.map((file) => `${folder}/${file}`)) {
      const [file, text] = [join(home, path), readText(join(home, path))];
      if (!path.endsWith(".ts")) add(path, verbatim(text));
      else if (folder !== "src" && !isKit(project) && isAsGiven(path, text)) add(path, given(path));
      else if (folder === "chapters") add(path, failingLate(transpiled(file, text)));
      else add(path, transpiled(file, text));
    }
  }
  // Those in JavaScript are compiled too, for `import`, the loop guard and a source map.
  for (const file of ownStepFiles(project)) {
    add(builtStepFile(file, project), transpiled(file, readText(file)));
  }
  return targets;
}

function isAsGiven(path: string, text: string): boolean {
  const original = join(KIT_ROOT, path);
  return existsSync(original) && readText(original) === text;
}

function verbatim(code: string): Target {
  return { hash: hashOf(givenHash(), code), make: () => ({ code, unwritten: [] }) };
}

function given(path: string): Target {
  return { hash: givenHash(), make: () => givenCode(path) };
}

/** A syntax error in one picture's program stops that picture, and nothing else. */
function failingLate({ hash, make }: Target): Target {
  const makeOrThrower = (): Compiled => {
    try {
      return make();
    } catch (error) {
      if (!(error instanceof SyntaxProblem)) throw error;
      const message = `Its program has a syntax error.\n\n${describeProblem(error.problem)}`;
      return { code: `throw new Error(${JSON.stringify(message)});`, unwritten: [] };
    }
  };
  return { hash, make: makeOrThrower };
}

function transpiled(file: string, text: string): Target {
  // Loading the compiler takes longer than all the rest, so it waits until a file has changed.
  const make = (): Compiled =>
    (createRequire(__filename)("./transpile") as Transpiler).compile(file, text);
  return { hash: hashOf(givenHash(), file, text), make };
}
