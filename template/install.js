// Lets `npm start` work in a fresh clone of the workspace, by installing what is missing.
const { spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const cwd = join(__dirname, "..");
if (!existsSync(join(cwd, "node_modules", "rtc-kit", "package.json"))) {
  const command = "npm install --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
