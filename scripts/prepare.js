// Gets a clone ready to run, with nothing but Node: installs what is missing, builds what is stale.
require("../bin/check-node");
const fs = require("node:fs");
const { join, sep } = require("node:path");

const ROOT = join(__dirname, "..");
const DIST = join(ROOT, "dist");
const STAMP = join(DIST, ".stamp");
const SOURCE_FOLDERS = ["src", "runtime", "step_definitions", "chapters", "kit", "bench"];
const BUILDS = ["tsconfig.build.json", "kit/studio/page/tsconfig.json"];

function prepare() {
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
  // On Windows npm is a script, and so needs a shell. Node warns if that is given a list of arguments.
  else runOrExit(["npm", ...args].join(" "), [], true);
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
    fs.rmSync(DIST, { recursive: true, force: true, maxRetries: 5 });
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
    const isFolder = entry.isSymbolicLink() ? leadsOnward(path) : entry.isDirectory();
    return isFolder ? sourcesIn(path) : /\.[jt]sx?$/.test(path) ? [path] : [];
  });
}

/**
 * Whether a link is to a folder that does not hold it. OneDrive's folders look like links.
 * @param {string} path
 */
function leadsOnward(path) {
  const link = join(ROOT, path);
  if (!fs.statSync(link, { throwIfNoEntry: false })?.isDirectory()) return false;
  return !(fs.realpathSync(join(link, "..")) + sep).startsWith(fs.realpathSync(link) + sep);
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

module.exports = { prepare, install, build, ROOT, DIST, SOURCE_FOLDERS };
