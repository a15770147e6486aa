import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { ownStepFiles } from "../../kit/project/own-steps";
import { CUCUMBER, folderWith, node, ROOT, rtcKit, writeFiles } from "../support/run";
import { startStudio } from "../support/studio";
import { Workspace } from "../support/workspace";

/** The examples of a page of the manual that begin with their file's path. */
function examplesIn(page) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8").replaceAll("\r", "");
  const blocks = [...text.matchAll(/```\w+\n(?:\/\/|#) (\S+\/\S+)\n([^]*?)```/g)];
  return Object.fromEntries(blocks.map(([, path, code]) => [path, code]));
}

// This name must not be taken for the kit's.
const STEPS_FILE = "step_definitions/steps.ts";

const STEPS = `import assert from "node:assert";
import { After, Before, defineParameterType, Given, setWorldConstructor, Then } from "@cucumber/cucumber";
import { point } from "../src";
import { setVariable } from "./notation";
Given(/^clash/, () => {});
Given("clash now", () => {});
After("@untidy", () => { throw new Error("No tidying"); });
setWorldConstructor(class { count = 0; });
Before("@five", function () { this.count = 5; });
defineParameterType({ name: "place", regexp: /(\\d+) east/, transformer: (x) => point(+x, 0, 0) });
Given("{word} is at {place}", (name, place) => setVariable(name, place));
Given("these are counted:", function (table) { this.count += table.hashes().length; });
Given("its letters are counted:", function (text) { this.count += text.length; });
Then("the count is {int}", async function (n) { await null; assert.equal(this.count, n); });
Given("more to come", () => "pending");
Given("nothing to do", () => "skipped");
Then("1 = 2", () => {});
`;

const FEATURE = `Feature: Mine
  @five
  Scenario: Everything at once
    Given p is at 3 east
    And these are counted:
      | name |
      | a    |
    And its letters are counted:
      """
      abc
      """
    Then the count is 9
    And p = point(3, 0, 0)
    And 1 = 2
  Scenario: A new World
    Then the count is 9
  Scenario: Pending
    Given more to come
  Scenario: Skipped
    Given nothing to do
  Scenario: Ambiguous
    Given clash now
  @untidy
  Scenario: A failing hook
    Then 1 = 1
  Scenario: JavaScript
    Then it breaks
`;

const slashed = (text) => text.replaceAll("\\", "/");

describe("a learner's own steps", { timeout: 600_000 }, () => {
  let ws;
  const cucumber = (...args) => node([CUCUMBER, ...args], ws.root);
  before(async () => {
    ws = await Workspace.from(2);
    ws.linkPackages();
  });

  it("are none while there is only the starter", () => {
    expect(ws.has("step_definitions/my-steps.ts")).to.equal(true);
    expect(ownStepFiles({ root: ws.root, course: ws.root })).to.deep.equal([]);
  });

  it("work as the manual and the starter show them", async () => {
    const starter = ws.read("step_definitions/my-steps.ts");
    const steps = [...starter.matchAll(/such as: (.*)/g)].map(([, step]) => step).join("\n");
    writeFiles(ws.root, {
      ...examplesIn("notation.md"),
      "step_definitions/my-steps.ts": starter.replace(/^[^]*?\n\n/, "").replace(/^\/\/ ?/gm, ""),
      "features/01-tuples/starter.feature": `Feature: F\nScenario: S\nGiven v ← vector(0, 1, 0)\n${steps}`,
    });
    const { others, current } = JSON.parse((await ws.run("status", "--json")).stdout);
    expect({ others, current }).to.deep.equal({ others: { passed: 4, total: 4 }, current: 2 });
  });

  it("get the same verdicts from status, the studio and cucumber", async () => {
    writeFiles(ws.root, {
      [STEPS_FILE]: STEPS,
      "step_definitions/more/old.js": `const { Then } = require("@cucumber/cucumber");\nThen("it breaks", () => null.x);`,
      "features/mine [1].feature": FEATURE,
    });
    const [status, plain] = await Promise.all([ws.run("status"), cucumber()]);
    expect(plain.stdout.trim()).to.equal(status.stdout.trim());
    expect(slashed(status.stdout))
      .to.match(/Other scenarios +5 of 10\n/)
      .and.match(/the count is 9\n +0 == 9\n +at step_definitions\/steps.ts:14\n/)
      .and.include("The step is pending.")
      .and.match(/ambiguous.*\n.*steps.ts:5\n.*clash now - step_definitions\/steps.ts:6\n/)
      .and.match(/No tidying\n +at step_definitions\/steps.ts:7\n/)
      .and.include("at step_definitions/more/old.js:2");

    const studio = await startStudio(ws.root);
    try {
      const overview = await studio.start("overview");
      const others = await overview.next((event) => !event.isChecking && event.others);
      overview.stop();
      expect(others).to.include({ passed: 5, total: 10 });
      expect(status.stdout).to.include(others.failures);
    } finally {
      await studio.stop();
    }
  });

  it("may be in UTF-16, as may their features", async () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
    writeFiles(ws.root, {
      [STEPS_FILE]: utf16(STEPS),
      "features/mine [1].feature": utf16(FEATURE),
    });
    const { stdout, code } = await ws.run("scenario", "features/mine [1].feature:7");
    expect(stdout).to.match(/^ +✓ Everything at once .*\n$/);
    expect(code).to.equal(0);
    rmSync(join(ws.root, "features/mine [1].feature"));
  });

  it("are reported with their file and line when they are broken", async () => {
    const imports = `import { BeforeAll, Given } from "@cucumber/cucumber";\nimport { defineFunction } from "./notation";\n`;
    const faults = {
      "Given((;": "syntax error",
      'require("./nowhere");': "Cannot find module './nowhere'",
      'Given("a {colour}", () => {});': "no parameter type {colour}",
      'Given("a (b", () => {});': "does not have a matching ')'",
      'defineFunction("dot", () => 0);': 'already a function "dot"',
      'BeforeAll(() => { throw new Error("Too soon"); });': "Too soon",
    };
    for (const [index, [code, message]] of Object.entries(faults).entries()) {
      ws.write(STEPS_FILE, imports + code);
      const runs = [ws.run("status"), ...(index < 3 ? [cucumber()] : [])];
      for (const { code, stderr } of await Promise.all(runs)) {
        expect(slashed(stderr)).to.include(message).and.include(`${STEPS_FILE}:3`);
        expect(stderr).not.to.match(/node_modules|\.rtc-kit/);
        expect(code).to.equal(1);
      }
    }
  });

  it("and the editor's files are left alone by update, which adds what is missing", async () => {
    const files = { ".vscode/settings.json": "{}", "step_definitions/my-steps.ts": "// Mine" };
    writeFiles(ws.root, files);
    const launch = ws.read(".vscode/launch.json");
    rmSync(join(ws.root, ".vscode/launch.json"));
    expect((await ws.run("update", "--no-install")).code).to.equal(0);
    expect(ws.read(".vscode/launch.json")).to.equal(launch);
    for (const [path, text] of Object.entries(files)) expect(ws.read(path)).to.equal(text);
  });
});

it("grade uses the instructor's steps, and never a student's", { timeout: 600_000 }, async () => {
  const [honest, own, smuggled] = await Promise.all([2, 1, 2].map((n) => Workspace.from(n)));
  const cheat = `import { Before, Given } from "@cucumber/cucumber";\n`;
  own.write("step_definitions/lengths.ts", `${cheat}Given(/.*/, () => {});`);
  smuggled.edit("src/math/tuple.ts", /^/, `${cheat}try { Given("1 = 2", () => {}); } catch {}\n`);

  const cwd = folderWith({
    ...examplesIn("teaching.md"),
    "private/notation.feature": "Feature: F\nScenario: Impossible\nThen 1 = 2",
  });
  const roots = [honest, own, smuggled].map(({ root }) => root);
  const grade = () => rtcKit(["grade", ...roots, "--up-to", "1", "--features", "private"], cwd);
  const [, ...rows] = (await grade()).stdout.split("\n");
  expect(rows[0]).to.match(/ 1 of 1 +(\d+) of \1 +1 of 1 +1 of 2$/);
  expect(rows[1]).to.match(/ 0 of 1 +\d of \d\d +0 of 1 +0 of 2 /);
  expect(rows[2]).to.match(/ 0 of 2 +The private steps failed: .*tuple imports cucumber/);

  writeFiles(cwd, { "private/step_definitions/broken.ts": "\nlet (;" });
  const { code, stderr } = await grade();
  expect(stderr).to.include("broken.ts:2");
  expect(code).to.equal(2);
});
