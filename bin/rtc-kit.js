#!/usr/bin/env node
require("./check-node");
const { existsSync } = require("node:fs");
const { join } = require("node:path");

// Only a clone of the repository has scripts/; a package comes ready built.
const prepare = join(__dirname, "..", "scripts", "prepare.js");
if (existsSync(prepare)) require(prepare).prepare();
else if (
  !(require.resolve.paths("commander") || []).some((at) => existsSync(join(at, "commander")))
) {
  // A package that was only unpacked, as for `update <folder>`.
  console.error("Installing the packages that rtc-kit needs…");
  const command = "npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
  const { status } = require("node:child_process").spawnSync(command, {
    cwd: join(__dirname, ".."),
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(1);
}

require("./quick-resolve");
require(join(__dirname, "..", "dist", "kit", "cli.js")).main();
