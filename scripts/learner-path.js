// Walks a learner's path with the Node that runs this file, and fails at the first step that goes wrong.
//
//     node scripts/learner-path.js <folder to work in> [--short] [--packages <node_modules>]
//
// --short leaves out skip, watch and the migration. --packages takes those of an earlier run.
const assert = require("node:assert/strict");
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { dirname, join, resolve } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { parseArgs } = require("node:util");
const { brotliDecompressSync } = require("node:zlib");
const { prepare, ROOT } = require("./prepare");

const PATIENCE_MS = 600_000;
const KIT = `node "${join(ROOT, "bin", "rtc-kit.js")}"`;

const { values, positionals } = parseArgs({
  options: { short: { type: "boolean" }, packages: { type: "string" } },
  allowPositionals: true,
});
const [home, { short, packages }] = [resolve(positionals[0]), values];
// The space and the accent are there on purpose.
const workspace = join(home, "Zoé's tracer");

// Such packages have another system's launchers in .bin. Nor can Wine's cmd run those for Windows.
const OWN_KIT = packages ? "node node_modules/rtc-kit/bin/rtc-kit.js" : "npx rtc-kit";
const CUCUMBER = packages
  ? "node node_modules/@cucumber/cucumber/bin/cucumber.js"
  : "npx cucumber-js";

// In mid-picture, the main thread waits until a worker has drawn some of it.
const PROJECT = `import { existsSync, writeFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import * as rt from "../src";

let hits = 0;
class Ball extends rt.Sphere {
  override localNormalAt(point: rt.Point): rt.Vector {
    if (++hits === 2000 && !isMainThread) writeFileSync("worker-drew", "");
    for (let i = 0; hits === 2000 && i < 3000 && !existsSync("worker-drew"); i++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    return super.localNormalAt(point);
  }
}
const objects = [new Ball({ transform: rt.translation(0, 0, -2) })];
const world = new rt.World({ objects, lights: [new rt.PointLight(rt.point(0, 5, 5), rt.WHITE)] });
export default { camera: new rt.Camera(160, 120, 1), world };
`;

/**
 * Runs a line in the system's shell. It must print what is `wanted`, and no warning.
 * @param {string} line
 * @param {RegExp} wanted
 */
function run(line, wanted, { cwd = workspace, code = 0 } = {}) {
  const start = performance.now();
  const result = spawnSync(line, { cwd, shell: true, encoding: "utf8", timeout: PATIENCE_MS });
  const output = result.stdout + result.stderr;
  const isRight =
    result.status === code && wanted.test(output) && !/Warning|one thread/.test(output);
  assert(
    isRight,
    `${line}\nWanted exit code ${code} and ${wanted}. Got ${result.status}:\n${output}`,
  );
  console.log(`  ${line}  (${((performance.now() - start) / 1000).toFixed(1)} s)`);
}

/**
 * @param {string} folder
 * @param {Record<string, string>} files
 */
function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  }
}

function begin() {
  fs.mkdirSync(home, { recursive: true });
  run(`${KIT} new "Zoé's tracer" --from 8${packages ? " --no-install" : ""}`, /is ready/, {
    cwd: home,
  });
  if (packages) fs.renameSync(packages, join(workspace, "node_modules"));
}

function learn() {
  const next = /✓ +7 [^]*▶ +8 [^]*Write isShadowed.*src.scene.world\.ts:\d+(?![^]*type error)/;
  const tags = Array.from({ length: 8 }, (_, index) => `@chapter-0${index + 1}`).join(" or ");
  run(`${CUCUMBER} --tags "${tags}"`, next, { code: 1 });
  run(`${OWN_KIT} status`, next);
}

function draw() {
  run(`${OWN_KIT} render 7 --threads 2 -o world.png`, /^world\.png/);
  run(`${OWN_KIT} compare world.png chapters/07-world-and-camera/reference.png`, /^Match/);
  write(workspace, { "projects/ball.ts": PROJECT });
  run(`${OWN_KIT} render projects/ball.ts --threads 2`, /out.ball\.png/);
  assert(fs.existsSync(join(workspace, "worker-drew")), "No worker thread drew anything.");
}

async function skipAndWatch() {
  run(`${OWN_KIT} skip 8`, /Shadows/);
  const bin = join("node_modules", "rtc-kit", "bin", "rtc-kit.js");
  const child = spawn(process.execPath, [bin, "watch"], { cwd: workspace, timeout: PATIENCE_MS });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  /** @param {RegExp} wanted */
  const shows = async (wanted) => {
    while (!wanted.test(output) && child.exitCode === null && !child.killed) await sleep(50);
    assert.match(output, wanted);
  };

  await shows(/Chapter 9, Planes/);
  const file = join(workspace, "src", "shapes", "plane.ts");
  const stubs = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, stubs.replaceAll("return notWritten", 'throw Error("mine"); $&'));
  await shows(/mine\n +at src.shapes.plane\.ts:\d+/);
  child.stdin.write("q");
  assert.deepEqual(await closed, [0, null]);
  fs.writeFileSync(file, stubs);
  console.log("  rtc-kit watch");
}

function update() {
  fs.rmSync(join(workspace, "features", "09-planes"), { recursive: true });
  run(`${OWN_KIT} update "${ROOT}"`, /Updated[^]*09-planes/);
}

function migrate() {
  const archive = fs.readFileSync(join(ROOT, "test", "fixtures", "format-1-workspaces.json.br"));
  const frozen = JSON.parse(brotliDecompressSync(archive).toString());
  const cwd = join(home, "format 1");
  write(cwd, { ...frozen.untouched, ...frozen["from 8, skip 12"] });
  run(`${KIT} update --no-install`, /backups/, { cwd });
  run(`${KIT} status`, /✓ +7 [^]*▶ +8 /, { cwd });
}

async function main() {
  prepare();
  console.log(`Node ${process.versions.node} on ${process.platform}`);
  begin();
  learn();
  draw();
  update();
  if (!short) {
    await skipAndWatch();
    migrate();
  }
  console.log("The learner's path works.");
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
