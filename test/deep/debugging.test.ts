import { join } from "node:path";
import { before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { debug } from "../support/debugger";
import { CUCUMBER, writeFiles } from "../support/run";
import { Workspace } from "../support/workspace";

// Longer than a step's limit of 10 seconds, and than the 15 for which a command waits for its task.
const LONG_PAUSE_MS = 16_000;

const FEATURE = `Feature: Mine

  Scenario: First
    Then magnitude(vector(1, 0, 0)) = 1

  Scenario: Second
    Given v ← vector(3, 4, 0)
    Then magnitude(v) = 5

  Scenario: Third
    Then v is measured after a wait
`;

const STEPS = `import { setTimeout as sleep } from "node:timers/promises";
import { Then } from "@cucumber/cucumber";
import { vector } from "../src";

Then("v is measured after a wait", async () => {
  await sleep(1);
  vector(0, 0, 7).magnitude();
  await sleep(50);
});
`;

// The pauses overlap, since they take no processor time.
describe("debugging", { timeout: 300_000, concurrency: true }, () => {
  let plain, withSteps;
  before(async () => {
    [plain, withSteps] = [await Workspace.from(8), await Workspace.from(2)];
    for (const ws of [plain, withSteps]) {
      ws.linkPackages();
      ws.write("features/mine.feature", FEATURE);
    }
    withSteps.write("step_definitions/steps.ts", STEPS);
  });

  /** The program and arguments of a launch entry, with its variables filled in as VS Code would. */
  function launch(ws, name, variables) {
    const { configurations, inputs } = JSON.parse(ws.read(".vscode/launch.json"));
    const { program, args } = configurations.find((entry) => entry.name.includes(name));
    const defaults = Object.fromEntries(
      inputs.map((input) => [`input:${input.id}`, input.default]),
    );
    const values = { workspaceFolder: ws.root, ...defaults, ...variables };
    return [program, ...args].map((arg) => arg.replace(/\$\{(.*?)\}/g, (_, key) => values[key]));
  }

  const scenarioAt = (ws, lineNumber) =>
    launch(ws, "scenario", { file: join(ws.root, "features", "mine.feature"), lineNumber });

  /** Pauses for long at each stop, and notes the value of `expression` there. */
  async function stopsIn(ws, args, file, after, expression) {
    const seen = [];
    const breakpoint = { file: join(ws.root, file), after };
    const result = await debug(args, ws.root, breakpoint, async (evaluate) => {
      if (seen.push(await evaluate(expression)) === 1) await sleep(LONG_PAUSE_MS);
    });
    expect(result.code, result.stdout + result.stderr).to.equal(0);
    return { seen, stdout: result.stdout };
  }

  const inMagnitude = ["src/math/tuple.ts", /^ {2}magnitude\(/m, "[this.x, this.y, this.z]"];

  it("stops in the scenario under the cursor alone, which passes after a long pause", async () => {
    const { seen, stdout } = await stopsIn(plain, scenarioAt(plain, 8), ...inMagnitude);
    expect(seen).to.deep.equal([[3, 4, 0]]);
    expect(stdout).to.match(/^ +✓ Second +\S+:6\n$/);
  });

  it("does not time out an async step of the learner's own", async () => {
    const args = scenarioAt(withSteps, 11);
    const { stdout } = await stopsIn(
      withSteps,
      args,
      "step_definitions/steps.ts",
      /sleep\(1\)/,
      "1",
    );
    expect(stdout).to.include("✓ Third");
  });

  it("allows a long pause under plain cucumber too", async () => {
    const args = [CUCUMBER, join("features", "mine.feature:6:10")];
    const { seen } = await stopsIn(withSteps, args, ...inMagnitude);
    expect(seen).to.deep.equal([
      [3, 4, 0],
      [0, 0, 7],
    ]);
  });

  it("stops for one pixel alone", async () => {
    const after = /(?<=^ {2}rayForPixel\(.*\n) *\/\//m; // Its first line is a comment.
    const args = launch(plain, "pixel", { "input:pixel": "120,90" });
    const { seen, stdout } = await stopsIn(
      plain,
      args,
      "src/scene/camera.ts",
      after,
      "[arguments[0], arguments[1]]",
    );
    expect(seen).to.deep.equal([[120, 90]]);
    expect(stdout).to.include("ray(point(");
  });

  it("still ends an endless loop when there is no debugger", async () => {
    const ws = await Workspace.from(2);
    // Each turn is too slow for the count of turns to end it.
    writeFiles(ws.root, {
      "features/mine.feature": "Feature: F\n  Scenario: Endless\n    Given a wait without end\n",
      "step_definitions/endless.js": `require("@cucumber/cucumber").Given("a wait without end", () => {
        for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      });`,
    });
    const { code, stdout } = await ws.run("scenario", "features/mine.feature:3");
    expect(stdout).to.include("Still running after 10 seconds. Is there an endless loop?");
    expect(code).to.equal(1);
  });
});
