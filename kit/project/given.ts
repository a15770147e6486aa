// The code that the kit supplies wherever a workspace has no file of its own: the stubs of src/,
// runtime/ and the interpreter. It is the same for every workspace, so it comes ready compiled.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, readText } from "./files";
import { KIT_ROOT } from "./project";
import type { Compiled } from "./transpile";

export const STUBS_FILE = join(KIT_ROOT, "dist", "stubs.json");

/** The folders that are given whole. */
export const PLUMBING = ["runtime", "step_definitions"];

/** Something to write in a chapter: one of its exercises, or a region of the function `name`. */
export interface Assignment {
  readonly name: string;
  readonly chapter: number;
  readonly step?: number;
}

/** What kit/make-stubs.ts writes when the kit is built. */
export interface Stubs {
  /** Changes with any of the kit's code that a build may hold. */
  readonly hash: string;
  /** Changes with any of the kit's code at all. */
  readonly kitHash: string;
  /** The chapter with which each file of src/ opens, if any, by its path from the root. */
  readonly openings: Record<string, number | null>;
  /** Each file of src/ with all its exercises unwritten, by its path from the root. */
  readonly files: Record<string, Compiled & { readonly text: string }>;
  /** So that progress can be told without loading the TypeScript compiler. */
  readonly assignments: readonly Assignment[];
}

let stubs: Stubs | undefined;

function readStubs(): Stubs {
  return (stubs ??= JSON.parse(readFileSync(STUBS_FILE, "utf8")) as Stubs);
}

export function assignments(): readonly Assignment[] {
  return readStubs().assignments;
}

export function givenHash(): string {
  return readStubs().hash;
}

export function kitHash(): string {
  return readStubs().kitHash;
}

export function openingChapters(): Stubs["openings"] {
  return readStubs().openings;
}

/** Such as "src/math/tuple.ts" and "runtime/scenes/yaml.ts". */
export function givenPaths(): string[] {
  const plumbing = PLUMBING.flatMap((folder) =>
    filesIn(join(KIT_ROOT, folder), ".ts").map((file) => `${folder}/${file}`),
  );
  return [...Object.keys(readStubs().files), ...plumbing];
}

export function givenText(path: string): string {
  return readStubs().files[path]?.text ?? readText(join(KIT_ROOT, path));
}

export function givenCode(path: string): Compiled {
  const stub = readStubs().files[path];
  if (stub) return stub;
  const code = readFileSync(join(KIT_ROOT, "dist", path.replace(/\.ts$/, ".js")), "utf8");
  return { code: withoutSourceMap(code), unwritten: [] };
}

export function withoutSourceMap(code: string): string {
  return code.replace(/\/\/# sourceMappingURL=.*\s*$/, "");
}
