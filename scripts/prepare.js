// Gets a clone ready to run, with nothing but Node: installs what is missing, builds what is stale.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");
const DIST = join(ROOT, "dist");
const STAMP = join(DIST, ".stamp");
const SOURCE_FOLDERS = ["src", "step_definitions", "chapters", "kit", "bench"];

function prepare() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`rtc-kit needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(2);
  }
  install();
  build();
}

function install() {
  const { dependencies, devDependencies } = readJson("package.json");
  const { packages } = readJson("package-lock.json");
  const isInstalled = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = join(folder, "package.json");
    return (
      fs.existsSync(join(ROOT, manifest)) && readJson(manifest).version === packages[folder].version
    );
  });
  if (isInstalled) return;

  console.error("Installing the packages that rtc-kit needs…");
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) runOrExit(process.execPath, [npm, ...args]);
  else runOrExit("npm", args, process.platform === "win32");
}

function build() {
  const stamp = stampOfSources();
  if (fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === stamp) return;

  console.error("Building rtc-kit…");
  fs.rmSync(DIST, { recursive: true, force: true });
  runOrExit(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.build.json"]);
  fs.writeFileSync(STAMP, stamp);
}

function stampOfSources() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => /\.[jt]s$/.test(file))
      .map((file) => join(folder, file)),
  );
  const hash = createHash("sha1");
  for (const file of [...files.sort(), "tsconfig.json", "tsconfig.build.json"]) {
    hash.update(file).update(fs.readFileSync(join(ROOT, file)));
  }
  return hash.digest("hex");
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(fs.readFileSync(join(ROOT, file), "utf8"));
}

/**
 * Its output goes to standard error, which keeps standard output for results.
 * @param {string} command
 * @param {string[]} args
 */
function runOrExit(command, args, shell = false) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(1);
}

module.exports = { prepare, build, ROOT, DIST };
