// Gets a clone ready to run, with nothing but Node: installs what is missing, builds what is stale.
const fs = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");
const DIST = join(ROOT, "dist");
const STAMP = join(DIST, ".stamp");
const SOURCE_FOLDERS = ["src", "runtime", "step_definitions", "chapters", "kit", "bench"];
const BUILDS = ["tsconfig.build.json", "kit/studio/page/tsconfig.json"];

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
  const files = [...SOURCE_FOLDERS.flatMap(sourcesIn), "tsconfig.json", ...BUILDS];
  const [builtTimes, builtHash] = fs.existsSync(STAMP)
    ? fs.readFileSync(STAMP, "utf8").split("\n")
    : [];

  // Every command begins here, so the files are read only if one of them has been touched.
  const times = files.map((file) => file + fs.statSync(`${ROOT}/${file}`).ctimeMs).join();
  if (times === builtTimes) return;

  const hash = hashOf(files);
  if (hash !== builtHash) {
    console.error("Building rtc-kit…");
    fs.rmSync(DIST, { recursive: true, force: true });
    const tsc = require.resolve("typescript/bin/tsc");
    for (const config of BUILDS) runOrExit(process.execPath, [tsc, "--noCheck", "-p", config]);
    runOrExit(process.execPath, [join(DIST, "kit", "make-stubs.js")]);
  }
  try {
    // By way of another file, because a second command may be reading this one.
    fs.writeFileSync(STAMP + process.pid, `${times}\n${hash}`);
    fs.renameSync(STAMP + process.pid, STAMP);
  } catch {
    // A read-only copy works all the same.
  }
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return fs.readdirSync(`${ROOT}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourcesIn(path) : /\.[jt]sx?$/.test(path) ? [path] : [];
  });
}

/** @param {string[]} files */
function hashOf(files) {
  const hash = require("node:crypto").createHash("sha1");
  for (const file of files) hash.update(file).update(fs.readFileSync(join(ROOT, file)));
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
  const { spawnSync } = require("node:child_process");
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], shell });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(1);
}

module.exports = { prepare, build, ROOT, DIST, SOURCE_FOLDERS };
