// `npm test` runs the scenarios and then the kit's own tests, but for test/deep/ and test/browser/.
// `npm test -- cli` runs those test files alone whose paths contain "cli".
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { availableParallelism } = require("node:os");
const { dirname, join } = require("node:path");
const { prepare, ROOT } = require("./prepare");

/** @param {string[]} args */
function succeeds(args) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" }).status === 0;
}

prepare();

const words = process.argv.slice(2);
/** @param {string} file */
const isWanted = (file) =>
  words.length > 0 ? words.some((word) => file.includes(word)) : dirname(file) === ".";
const files = readdirSync(join(ROOT, "test"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".test.ts"))
  .filter(isWanted)
  .map((file) => join("test", file));
if (files.length === 0) {
  console.error(`No test file has ${words.join(" or ")} in its name.`);
  process.exit(2);
}

const cucumber = join(ROOT, "node_modules", "@cucumber", "cucumber", "bin", "cucumber.js");
const scenariosPass = words.length > 0 || succeeds([cucumber]);
const testsPass = succeeds([
  ...[
    "--require",
    "./scripts/test-loader.js",
    "--enable-source-maps",
    "--test",
    "--test-reporter=spec",
  ],
  `--test-concurrency=${Math.min(availableParallelism(), 4)}`,
  ...files.sort(),
]);
process.exitCode = scenariosPass && testsPass ? 0 : 1;
