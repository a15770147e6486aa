import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { cacheFolderOf, hashOf, readCached, writeCached } from "./cache";
import { filesIn, readText } from "./files";
import { givenHash } from "./given";
import type { Problem } from "./problems";
import { isKit, type Project } from "./project";

type Checker = typeof import("./checker");

/** The type errors in a workspace's src/. They are worth knowing of, but stop nothing. */
export function typeProblemsOf(project: Project): Problem[] {
  // Without the packages' types, the given code would seem to be full of errors.
  if (isKit(project) || !existsSync(join(project.root, "node_modules", "@types"))) return [];

  const src = resolve(project.root, "src");
  const files = filesIn(src, ".ts").map((file) => join(src, file));
  const inputs = [...files, join(project.root, "tsconfig.json")].filter(existsSync);
  const hash = hashOf(givenHash(), ...inputs.flatMap((file) => [file, readText(file)]));

  const cacheFile = join(cacheFolderOf(project), "types.json");
  const cached = readCached<{ hash: string; problems: Problem[] }>(cacheFile);
  if (cached?.hash === hash) return cached.problems;

  const { check } = createRequire(__filename)("./checker") as Checker;
  const problems = check(project, files).filter(
    ({ file }) => !relative(src, file).startsWith(".."),
  );
  writeCached(cacheFile, JSON.stringify({ hash, problems }));
  return problems;
}
