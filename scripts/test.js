// `npm test` runs the scenarios and then the kit's own tests. `npm test -- cli` runs those test
// files alone whose names contain "cli".
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { availableParallelism } = require("node:os");
const { join } = require("node:path");
const { prepare, ROOT } = require("./prepare");

/** @param {string[]} args */
function succeeds(args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status === 0;
}

prepare();

const words = process.argv.slice(2);
const files = readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) => words.length === 0 || words.some((word) => file.includes(word)))
  .map((file) => join("test", file));
if (files.length === 0) {
  console.error(`No test file has ${words.join(" or ")} in its name.`);
  process.exit(2);
}

const cucumber = join(ROOT, "node_modules", "@cucumber", "cucumber", "bin", "cucumber.js");
const scenariosPass = words.length > 0 || succeeds([cucumber]);
const testsPass = succeeds([
  ...["--require", "ts-node/register", "--test", "--test-reporter=spec"],
  `--test-concurrency=${Math.min(availableParallelism(), 4)}`,
  ...files.sort(),
]);
process.exitCode = scenariosPass && testsPass ? 0 : 1;
