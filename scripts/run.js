// Runs the `main` of one of the built modules: node scripts/run.js bench [arguments]
const { join } = require("node:path");
const { prepare, DIST } = require("./prepare");

prepare();
const [name, ...args] = process.argv.slice(2);
require(join(DIST, name)).main(args);
