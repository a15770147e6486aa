// Where the imports of a user's own file lead.
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isWithin, readText } from "../project/files";
import type { Project } from "../project/project";

/** A module of the project's build, such as "src/math/tuple", or another file of the user's. */
export type Import = { readonly built: string } | { readonly file: string };

export const CODE_FILE = /\.[cm]?[jt]s$/i;

const BUILT_FOLDERS = ["src", "runtime", "chapters", "step_definitions"];
const OWN_FOLDERS = ["projects", "step_definitions"];
const ENDINGS = ["", ".ts", ".js", ".json", "/index.ts", "/index.js"];

// It also matches in comments, which at worst redraws a picture once too often.
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)["']/g;

/** Whether an import names a file, and not a package. */
export function isPath(specifier: string): boolean {
  return /^\.\.?([\\/]|$)/.test(specifier) || isAbsolute(specifier);
}

/** `specifier` is a path. Nothing if there is no such file. */
export function resolveImport(
  specifier: string,
  importer: string,
  { root }: Project,
): Import | undefined {
  const target = resolve(dirname(importer), specifier);
  const inProject = resolve(dirname(byWayOf(root, importer)), specifier);
  for (const home of [root, join(root, ".rtc-kit", "overlay"), join(root, "dist")]) {
    const parts = relative(home, inProject).split(sep);
    if (BUILT_FOLDERS.includes(parts[0])) return { built: parts.join("/").replace(CODE_FILE, "") };
  }

  // An ES module imports helper.ts by the name helper.js.
  const names = [target.replace(/js$/, "ts"), ...ENDINGS.map((ending) => target + ending)];
  const file = names.slice(CODE_FILE.test(target) ? 0 : 1).find(isFile);
  return file ? { file: realpathSync(file) } : undefined;
}

/** A real path as the user sees it, if the workspace or one of its folders is a link. */
export function byWayOf(root: string, file: string): string {
  for (const folder of [root, ...OWN_FOLDERS.map((name) => join(root, name))].filter(existsSync)) {
    const real = realpathSync(folder);
    if (isWithin(file, real)) return join(folder, relative(real, file));
  }
  return file;
}

/** The file, and every file of the user's that it imports, directly or not. Nothing is run. */
export function filesUsedBy(file: string, project: Project): string[] {
  // The loop also visits the files that it adds to the set.
  const files = new Set(isFile(file) ? [realpathSync(file)] : []);
  for (const importer of files) {
    if (!CODE_FILE.test(importer)) continue;
    for (const specifier of relativeImportsIn(readText(importer))) {
      const found = resolveImport(specifier, importer, project);
      if (found && "file" in found) files.add(found.file);
    }
  }
  return [...files];
}

export function relativeImportsIn(code: string): string[] {
  return [...code.matchAll(RELATIVE_IMPORT)].map(([, specifier]) => specifier);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
