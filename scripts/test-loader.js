// Loads the tests. They import the kit's source, and get its build, so that each of their processes
// need not compile the kit again.
const Module = require("node:module");
const { join, relative, sep } = require("node:path");
const { DIST, ROOT, SOURCE_FOLDERS } = require("./prepare");
require(join(DIST, "kit", "short-runs.js")).optimiseLater();
require("./load-typescript");

require(join(DIST, "kit", "project", "compiler-cache.js")).cacheCompiler();

const resolveFilename = Reflect.get(Module, "_resolveFilename");

/** @param {unknown[]} args */
function resolveIntoBuild(...args) {
  const file = resolveFilename.apply(Module, args);
  const path = relative(ROOT, file);
  const isBuilt = file.endsWith(".ts") && SOURCE_FOLDERS.includes(path.split(sep)[0]);
  return isBuilt ? join(DIST, path.replace(/\.ts$/, ".js")) : file;
}

Reflect.set(Module, "_resolveFilename", resolveIntoBuild);
