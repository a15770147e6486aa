// Loads the tests. They import the kit's source, and get its build, so that each of their processes
// need not compile the kit again. The tests themselves are compiled once, into a cache.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const Module = require("node:module");
const { join, relative, sep } = require("node:path");
const { DIST, ROOT, SOURCE_FOLDERS } = require("./prepare");

const CACHE = join(ROOT, "node_modules", ".cache", "rtc-kit-tests");

const resolveFilename = Reflect.get(Module, "_resolveFilename");

/** @param {unknown[]} args */
function resolveIntoBuild(...args) {
  const file = resolveFilename.apply(Module, args);
  const path = relative(ROOT, file);
  const isBuilt = file.endsWith(".ts") && SOURCE_FOLDERS.includes(path.split(sep)[0]);
  return isBuilt ? join(DIST, path.replace(/\.ts$/, ".js")) : file;
}

/**
 * @param {NodeJS.Module} module
 * @param {string} file
 */
function loadTypeScript(module, file) {
  const text = fs.readFileSync(file, "utf8");
  const cached = join(CACHE, createHash("sha1").update(file).update(text).digest("hex"));
  if (!fs.existsSync(cached)) {
    fs.mkdirSync(CACHE, { recursive: true });
    const { writeAtomically } = require(join(DIST, "runtime", "formats", "atomic-write.js"));
    writeAtomically(cached, compile(file, text), false);
  }
  Reflect.get(module, "_compile").call(module, fs.readFileSync(cached, "utf8"), file);
}

/**
 * @param {string} fileName
 * @param {string} text
 */
function compile(fileName, text) {
  const ts = require("typescript");
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    esModuleInterop: true,
    useDefineForClassFields: false,
    inlineSourceMap: true,
  };
  return ts.transpileModule(text, { fileName, compilerOptions }).outputText;
}

Reflect.set(Module, "_resolveFilename", resolveIntoBuild);
Reflect.set(require.extensions, ".ts", loadTypeScript);
