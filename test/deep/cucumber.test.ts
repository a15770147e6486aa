import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { progressOf } from "../../kit/progress/progress";
import { chaptersOf } from "../../kit/project/chapters";
import { KIT } from "../../kit/project/project";
import { scenariosIn } from "../../kit/progress/scenarios";
import { CUCUMBER, folderWith, node, ROOT } from "../support/run";

const READERS_FEATURE = `Feature: A reader's own

Scenario Outline: Lengths
  Then magnitude(<v>) = <length>

  Examples:
    |       | v               | length |
    | short | vector(3, 4, 0) | 5      | # a comment after the last bar
    | long  | vector(0, 0, 9) | 8      |
`;

describe("cucumber-js", { timeout: 120_000 }, () => {
  it("runs one chapter by its tag, and does not call it passed by itself", async () => {
    const { code, stdout } = await node([CUCUMBER, "--tags", "@chapter-05"], ROOT);
    expect(code).to.equal(0);
    expect(stdout)
      .to.match(/· +5 +Rays and spheres +(\d+) of \1\n/)
      .and.not.to.include("Tuples");
  });

  it("counts what was run", async () => {
    const { stdout } = await node([CUCUMBER, "--tags", "@for:objToGroup"], ROOT);
    expect(stdout).to.match(/15 +Triangles and OBJ +(\d) of \1 +\(\d+ not run\)\n/);
  });

  it("runs a reader's folder alone, and shows the step and both values of a failure", async () => {
    const { code, stdout } = await node(
      [CUCUMBER, folderWith({ "a.feature": READERS_FEATURE })],
      ROOT,
    );
    expect(code).to.equal(1);
    expect(stdout)
      .to.match(/Other scenarios +1 of 2/)
      .and.not.to.include("Tuples");
    expect(stdout).to.match(
      /a\.feature:9\n +magnitude\(vector\(0, 0, 9\)\) = 8\n +expected +8\n +got +9\n/,
    );
  });

  it("reads a feature however it was saved, as the commands do", async () => {
    const text = "Feature: F\n\nScenario: S\n  Given\u00A0é <- sphere\n  Then é is a sphere\n";
    const folder = folderWith({
      "utf-16.feature": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "windows-1252.feature": Buffer.from(text, "latin1"),
      "old-mac.feature": text.normalize("NFD").replaceAll("\n", "\r"),
    });
    const { code, stdout } = await node([CUCUMBER, folder], ROOT);
    expect(stdout).to.match(/Other scenarios +3 of 3/);
    expect(code).to.equal(0);
    expect(scenariosIn(folder).map(({ steps }) => steps.length)).to.deep.equal([2, 2, 2]);
  });

  it("still has cucumber's own formatters", async () => {
    const { stdout } = await node(
      [CUCUMBER, "--format", "json", join("features", "09-planes")],
      ROOT,
    );
    expect(JSON.parse(stdout)[0].name).to.equal("Planes");
  });
});

it("a chapter or a step is passed only when all earlier ones are", () => {
  const chapters = chaptersOf(KIT).slice(5, 8);
  const places = [
    [6, 1],
    [7, 1],
    [7, 2],
    [7, 3],
    [8, 1],
  ];
  const scenarios = places.map(([chapter, courseStep], line) => {
    return { chapter, courseStep, file: "f", line, exercises: [] };
  });
  const outcomes = scenarios.map((scenario) => ({
    scenario,
    failure: scenario.line === 2 ? {} : undefined,
  }));
  const rows = progressOf(chapters, scenarios, outcomes).chapters;
  const scores = (list) => list.map(({ state, passed, total }) => `${state} ${passed}/${total}`);
  expect(scores(rows)).to.deep.equal(["passed 1/1", "current 2/3", "locked 1/1"]);
  expect(scores(rows[1].steps)).to.deep.equal(["passed 1/1", "current 0/1", "locked 1/1"]);
  expect(scores(rows[2].steps)).to.deep.equal(["locked 1/1"]);
});
