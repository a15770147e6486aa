// Lets `npm start` work in a fresh clone of the workspace, by installing what is missing.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

// The lock file has to follow package.json, which pnpm and Yarn forbid in CI unless they are told.
const INSTALL = {
  npm: "npm install --no-audit --no-fund --loglevel=error",
  pnpm: "pnpm install --no-frozen-lockfile",
  yarn: "yarn install",
};
const ENVIRONMENT = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: "false" };

// What is installed counts for more than a lock file, which may be left over from another tool.
const SIGNS = {
  "node_modules/.modules.yaml": "pnpm",
  "node_modules/.yarn-integrity": "yarn",
  "node_modules/.yarn-state.yml": "yarn",
  "node_modules/.package-lock.json": "npm",
  "pnpm-lock.yaml": "pnpm",
  "yarn.lock": "yarn",
};

function packageOf(root) {
  return JSON.parse(readFileSync(join(root, "package.json"), "utf8").trim());
}

function packageManagerOf(root) {
  const declared = /^(npm|pnpm|yarn)@/.exec(packageOf(root).packageManager);
  const sign = Object.keys(SIGNS).find((path) => existsSync(join(root, path)));
  return declared ? declared[1] : SIGNS[sign] || "npm";
}

/** Tells whether it worked. It goes through a shell, because on Windows these programs are scripts. */
function install(root) {
  const options = { cwd: root, env: ENVIRONMENT, shell: true, stdio: ["ignore", 2, 2] };
  return spawnSync(INSTALL[packageManagerOf(root)], options).status === 0;
}

/** .npmrc names this package, and must follow when it is renamed. */
function followRenaming(root) {
  const [file, { name }] = [join(root, ".npmrc"), packageOf(root)];
  const old = existsSync(file) ? readFileSync(file, "utf8") : "";
  const text = old.replace(/^package=.*/m, name ? `package=${name}` : "");
  if (text !== old) writeFileSync(file, text);
}

if (require.main === module) {
  const root = join(__dirname, "..");
  followRenaming(root);
  if (!existsSync(join(root, "node_modules", "rtc-kit", "package.json")) && !install(root)) {
    console.error(`Could not install the packages with ${packageManagerOf(root)}.`);
    process.exitCode = 1;
  }
}

module.exports = { install, packageManagerOf };
