// Lets `require` load TypeScript. Each file is compiled once, into a cache.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("./prepare");

const CACHE = join(ROOT, "node_modules", ".cache", "rtc-kit-tests");

/**
 * @param {NodeJS.Module} module
 * @param {string} file
 */
function loadTypeScript(module, file) {
  const text = fs.readFileSync(file, "utf8");
  const cached = join(CACHE, createHash("sha1").update(file).update(text).digest("hex"));
  if (!fs.existsSync(cached)) {
    fs.mkdirSync(CACHE, { recursive: true });
    // By way of another file, because a second process may be reading this one.
    fs.writeFileSync(`${cached}.${process.pid}`, compile(file, text));
    try {
      fs.renameSync(`${cached}.${process.pid}`, cached);
    } catch (error) {
      if (!fs.existsSync(cached)) throw error;
    }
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

Reflect.set(require.extensions, ".ts", loadTypeScript);
