// Lets cucumber and ts-node run a workspace. An import of the tracer leads into the build, the one
// tree in which the learner's files and the kit's find each other. ts-node compiles any other file.
import { realpathSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { buildFolderOf, buildOf, BUILT_FOLDERS } from "./project/build";
import { cacheCompiler } from "./project/compiler-cache";
import { readText } from "./project/files";
import { OVERLAY } from "./project/overlay";
import { SyntaxProblem } from "./project/problems";
import { isKit, KIT_ROOT, projectAt, type Project } from "./project/project";
import { byWayOf, isPath } from "./user-code/imports";

interface Compilable {
  _compile(code: string, file: string): unknown;
}

interface Resolver {
  _resolveFilename(request: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

const load = createRequire(__filename);
load(join(KIT_ROOT, "bin", "check-node.js"));

// Both of these bring in the compiler.
cacheCompiler();
const { register } = load("ts-node") as typeof import("ts-node");
const { guardLoops } = load("./project/loop-guard") as typeof import("./project/loop-guard");

const service = register({ transpileOnly: true, transformers: { before: [guardLoops] } });

// By itself, ts-node takes every file for UTF-8.
load.extensions[".ts"] = (module, file) =>
  (module as unknown as Compilable)._compile(service.compile(readText(file), file), file);

// From another folder, the workspace is the one in which this kit is installed.
const workspace = [process.cwd(), __dirname]
  .map((folder) => projectAt(folder))
  .find((each) => !isKit(each));
if (workspace) resolveIntoBuild(workspace);

function resolveIntoBuild(project: Project): void {
  const code = buildFolderOf(project);
  const problem = syntaxProblemOf(project);
  const trees = [code, join(project.root, OVERLAY), project.root].flatMap((tree) => [
    tree,
    realpathSync(tree),
  ]);
  const resolver = Module as unknown as Resolver;
  const resolveFilename = resolver._resolveFilename.bind(Module);

  resolver._resolveFilename = (request, parent, ...rest) => {
    if (!isPath(request)) return resolveFilename(request, parent, ...rest);
    const file = resolve(dirname(byWayOf(project.root, parent?.filename ?? ".")), request);
    const path = trees
      .map((tree) => relative(tree, file))
      .find((each) => BUILT_FOLDERS.includes(each.split(sep)[0]));
    if (path === undefined) return resolveFilename(request, parent, ...rest);

    // Thrown this late, it fails a step and not cucumber itself.
    if (problem && path.split(sep)[0] === "src") throw problem;
    try {
      return resolveFilename(join(code, path.replace(/\.ts$/, ".js")), parent, ...rest);
    } catch {
      return resolveFilename(request, parent, ...rest);
    }
  };
}

function syntaxProblemOf(project: Project): SyntaxProblem | undefined {
  try {
    return void buildOf(project);
  } catch (error) {
    if (error instanceof SyntaxProblem) return error;
    throw error;
  }
}
