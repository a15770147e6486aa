import { spawn } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect } from "chai";

export const ROOT = resolve(__dirname, "..", "..");
export const BIN = join(ROOT, "bin", "rtc-kit.js");
export const CUCUMBER = join("node_modules", "@cucumber", "cucumber", "bin", "cucumber.js");

// The space and the accent are there on purpose.
const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), "rtc kit é ")));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** A new folder that holds these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(SCRATCH, "t"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, contents] of Object.entries<string | Uint8Array>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** Everything below a folder, with the time at which it was last changed. */
export function snapshotOf(folder) {
  const paths = [".", ...readdirSync(folder, { recursive: true, encoding: "utf8" })];
  return Object.fromEntries(paths.map((path) => [path, statSync(join(folder, path)).ctimeMs]));
}

/** Starts Node as a user would: outside the test runner. */
export function startNode(args, cwd) {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NODE_OPTIONS: undefined };
  const child = spawn(process.execPath, args, { cwd, env });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = new Promise<{ code; signal; stdout: string; stderr: string }>((done) =>
    child.on("close", (code, signal) => done({ code, signal, ...output })),
  );
  return { child, output, ended };
}

export const node = (args, cwd) => startNode(args, cwd).ended;
export const rtcKit = (args, cwd = folderWith()) => node([BIN, ...args], cwd);

/** The standard output of a process that must end with code 0. */
export async function succeeds(running) {
  const result = await running;
  expect(result.code, result.stdout + result.stderr).to.equal(0);
  return result.stdout;
}

export function npm(args, cwd) {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error("This test uses npm: run it with `npm test`.");
  // What `npm ci` has just fetched need not be asked for again. npm hands this on to its children.
  return node([cli, "--prefer-offline", ...args], cwd);
}

/** Waits for something that another process does, and gives up if it clearly never will. */
export async function until(condition) {
  const end = Date.now() + 120_000;
  while (!condition() && Date.now() < end) await new Promise((wake) => setTimeout(wake, 20));
}
