// Loading TypeScript takes longer than the rest of most commands, so V8's bytecode for it is kept.
// Node 20 has no compile cache, and a later Node's is for all modules, in a folder that users share.
import { readFileSync, statSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";

type Cache = typeof import("./cache");

const COMPILER = join("node_modules", "typescript", "lib", "typescript.js");
const load = createRequire(__filename);

let maySave = false;

/** The cache may lie in a workspace, which some commands promise not to write in. */
export function allowSavingCompiler(): void {
  maySave = true;
}

/** Call this before anything imports the compiler. */
export function cacheCompiler(): void {
  const loadScript = load.extensions[".js"];
  load.extensions[".js"] = (module, file) =>
    file.endsWith(COMPILER) ? loadCached(module, file) : loadScript(module, file);
}

function loadCached(module: NodeJS.Module, file: string): void {
  const { hashOf, writeCached } = load("./cache") as Cache;
  const { cachedDataVersionTag } = load("node:v8") as typeof import("node:v8");
  const { Script } = load("node:vm") as typeof import("node:vm");

  const { size, mtimeMs } = statSync(file);
  const key = hashOf(`${file} ${size} ${mtimeMs} ${cachedDataVersionTag()}`);
  const cacheFile = join(file.slice(0, -COMPILER.length), "node_modules", ".cache", "rtc-kit", key);
  const cachedData = readIntact(cacheFile);
  const script = new Script(Module.wrap(readFileSync(file, "utf8")), {
    filename: file,
    cachedData,
  });
  script.runInThisContext()(module.exports, createRequire(file), module, file, dirname(file));
  if (cachedData && !script.cachedDataRejected) return;

  // By then it also has the functions that were compiled on their first call.
  process.once("exit", () => {
    if (!maySave) return;
    try {
      const bytecode = script.createCachedData();
      writeCached(cacheFile, Buffer.concat([bytecode, Buffer.from(hashOf(bytecode))]));
    } catch {
      // A read-only folder works all the same.
    }
  });
}

/** The file ends with its own hash, because V8 crashes on damaged bytecode. */
function readIntact(file: string): Buffer | undefined {
  const { hashOf } = load("./cache") as Cache;
  try {
    const contents = readFileSync(file);
    const bytecode = contents.subarray(0, -hashOf().length);
    return contents.subarray(bytecode.length).toString() === hashOf(bytecode)
      ? bytecode
      : undefined;
  } catch {
    return undefined;
  }
}
