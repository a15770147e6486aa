// Where the files and declarations of format 1 are now, by the tables.
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { referenceTracer } from "../exercises/catalog";
import { hasModifier, parseSource } from "../exercises/declarations";
import { NOT_WRITTEN_FILE, NOT_WRITTEN_SOURCE } from "../exercises/not-written";
import { readText } from "../project/files";
import { KIT_ROOT } from "../project/project";
import { augmentedIn } from "./augmentations";
import { MOVED_FILES } from "./moved-files";
import { METHODS_TO_FUNCTIONS, MOVED_NAMES } from "./moved-names";
import { unitsByName, type Unit } from "./syntax";

export const INDEX = "src/index.ts";

export const DEPRECATED_MEMBERS = "runtime/deprecated/members.ts";

export interface Place {
  /** From the root, such as "src/math/tuple.ts". */
  readonly file: string;
  /** Such as "reflect" or "Tuple.plus". */
  readonly name: string;
}

export function placeOf(key: string): Place {
  const [file, name] = key.split("#");
  return { file, name };
}

export function keyOf({ file, name }: Place): string {
  return `${file}#${name}`;
}

/** "plus" for "Tuple.plus". */
export function lastNameOf({ name }: Place): string {
  return name.replace(/^.*\.|=$/g, "");
}

export function newFileOf(file: string): string {
  return MOVED_FILES[file] ?? file;
}

/** What is in no table has gone along with its class or its file. */
export function newPlaceOf(key: string): Place {
  const listed = METHODS_TO_FUNCTIONS[key]?.to ?? MOVED_NAMES[key];
  if (listed) return placeOf(listed);

  const { file, name } = placeOf(key);
  if (name.endsWith("=")) {
    const getter = newPlaceOf(key.slice(0, -1));
    return { ...getter, name: `${getter.name}=` };
  }
  const [owner, member] = name.split(".");
  if (member === undefined) return { file: newFileOf(file), name };
  const home = newPlaceOf(`${file}#${owner}`);
  return { file: home.file, name: `${home.name}.${member}` };
}

const parsed = new Map<string, ReadonlyMap<string, Unit>>();

/** The declaration that this kit has at `place`, solved. */
export function declarationAt({ file, name }: Place): Unit | undefined {
  const units = parsed.get(file) ?? unitsByName(parseSource(file, kitText(file) ?? ""));
  parsed.set(file, units);
  return units.get(name);
}

let index: ts.SourceFile | undefined;

/** Where the library's export of this name is declared, if the library has one. */
export function libraryPlaceOf(name: string): Place | undefined {
  index ??= parseSource(INDEX, kitText(INDEX) ?? "");
  for (const { exportClause, moduleSpecifier } of index.statements.filter(ts.isExportDeclaration)) {
    const elements = exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [];
    const found = elements.find((each) => each.name.text === name);
    if (!found || !moduleSpecifier) continue;
    const file = `${posix.join("src", (moduleSpecifier as ts.StringLiteral).text)}.ts`;
    return { file, name: (found.propertyName ?? found.name).text };
  }
  return undefined;
}

/** Whether this kit has it, if only as a member that some `declare module` adds to its class. */
export function exists(place: Place): boolean {
  return declarationAt(place) !== undefined || augmentedIn(place) !== undefined;
}

/** Whether it is a member that its class has only once DEPRECATED_MEMBERS is loaded. */
export function isDeprecatedMember(place: Place): boolean {
  return !declarationAt(place) && augmentedIn(place)?.startsWith("runtime/deprecated/") === true;
}

export function kitText(file: string): string | undefined {
  if (file === `src/${NOT_WRITTEN_FILE}`) return NOT_WRITTEN_SOURCE;
  const path = join(KIT_ROOT, file);
  return /^(src|runtime)\//.test(file) && existsSync(path) ? readText(path) : undefined;
}

/** Whether it is a file that a workspace has in its src/ sooner or later. */
export function isLesson(file: string): boolean {
  if (!file.startsWith("src/") || file === INDEX) return false;
  return file === `src/${NOT_WRITTEN_FILE}` || referenceTracer().sources.has(file.slice(4));
}

export function isExported(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.ExportKeyword);
}
