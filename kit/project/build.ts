import { existsSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { cacheFolderOf, hashOf, readCached, writeCached } from "./cache";
import { filesIn, readText } from "./files";
import { isKit, KIT_ROOT, kitPackage, type Project } from "./project";

type Transpiler = typeof import("./transpile");

/** A project, and the folder that holds it as JavaScript. */
export interface Build {
  readonly project: Project;
  readonly code: string;
}

/** Brings the project's JavaScript up to date. Throws a SyntaxProblem if it cannot. */
export function buildOf(project: Project, code = join(cacheFolderOf(project), "build")): Build {
  return isKit(project) ? { project, code: join(KIT_ROOT, "dist") } : buildInto(code, project);
}

/** As `buildOf`, but even the kit's own code is made anew. */
export function buildInto(code: string, project: Project): Build {
  const indexFile = join(code, "index.json");
  const hashes = readCached<Record<string, string>>(indexFile) ?? {};
  const sources = sourcesOf(project);
  const { version } = kitPackage();
  try {
    for (const gone of Object.keys(hashes).filter((name) => !sources.has(name))) {
      rmSync(join(code, gone), { force: true });
      Reflect.deleteProperty(hashes, gone);
    }
    for (const [name, file] of sources) {
      const text = readText(file);
      const hash = hashOf(version, file, text);
      if (hashes[name] === hash && existsSync(join(code, name))) continue;
      writeCached(
        join(code, name),
        file.endsWith(".ts") ? transpiler().transpile(file, text) : text,
      );
      hashes[name] = hash;
    }
  } finally {
    writeCached(indexFile, JSON.stringify(hashes));
    writeCached(join(code, "package.json"), '{ "type": "commonjs" }');
  }
  return { project, code };
}

/** The source file for each file of the build. */
function sourcesOf({ root, course }: Project): Map<string, string> {
  const folders = { src: root, runtime: course, step_definitions: course, chapters: course };
  const entries = Object.entries(folders).flatMap(([folder, home]) =>
    filesIn(join(home, folder))
      .filter((file) => /(?<!\.d)\.(ts|js|json)$/.test(file))
      .map(
        (file) => [`${folder}/${file.replace(/\.ts$/, ".js")}`, join(home, folder, file)] as const,
      ),
  );
  return new Map(entries);
}

/** Loading the compiler takes longer than all the rest, so it waits until a file has changed. */
function transpiler(): Transpiler {
  return createRequire(__filename)("./transpile") as Transpiler;
}
