// A render loads some 300 of the kit's own files, and Node's search for each takes a tenth of the
// start-up. Among those files, "./name" always means name.js if there is one.
const { existsSync } = require("node:fs");
const Module = require("node:module");
const { join, sep } = require("node:path");

const DIST = join(__dirname, "..", "dist") + sep;

/** @typedef {(request: string, parent?: Module, ...rest: unknown[]) => string} Resolve */
const loader = /** @type {{ _resolveFilename: Resolve }} */ (/** @type {unknown} */ (Module));
const resolveFilename = loader._resolveFilename.bind(Module);

/** @type {Resolve} */
const resolveQuickly = (request, parent, ...rest) => {
  if (request.startsWith(".") && parent?.filename?.startsWith(DIST)) {
    const file = `${join(parent.path, request)}.js`;
    if (file in require.cache || existsSync(file)) return file;
  }
  return resolveFilename(request, parent, ...rest);
};

loader._resolveFilename = resolveQuickly;
