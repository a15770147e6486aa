#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

// Only a clone of the repository has scripts/; a package comes ready built.
const prepare = join(__dirname, "..", "scripts", "prepare.js");
if (existsSync(prepare)) require(prepare).prepare();

require(join(__dirname, "..", "dist", "kit", "cli.js")).main();
