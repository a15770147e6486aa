import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { expect } from "chai";
import { stepsOf } from "../../kit/project/course-steps";
import { sourcesAfter } from "../../kit/references/step-sources";
import { hashOfFile } from "../../kit/workspace/manifest";
import { writeFiles } from "../support/run";
import { CHAPTERS } from "../support/tracer";
import { Workspace } from "../support/workspace";

const [first, second] = stepsOf(CHAPTERS[6]);
const PICTURE = join("out", "07-world-and-camera-step-1.png");

describe("a learner who has written step 7.1", { timeout: 600_000 }, () => {
  let ws;
  const stepsNow = async () =>
    JSON.parse((await ws.run("status", "--json")).stdout).chapters[6].steps;
  before(async () => {
    ws = await Workspace.from(7);
    writeFiles(join(ws.root, "src"), Object.fromEntries(sourcesAfter(first)));
  });

  it("is shown step 7.2, and gets the picture of 7.1 once", async () => {
    const [one, two, three] = await stepsNow();
    expect(one).to.include({ number: 1, title: first.title, state: "passed", passed: one.total });
    expect([two.state, three.state]).to.deep.equal(["current", "locked"]);
    expect(ws.has("out")).to.equal(false);

    const { stdout, stderr } = await ws.run("status");
    expect(stdout)
      .to.include(`Step 7.2, ${second.title}: ${two.passed} of ${two.total}`)
      .and.to.include(`Exercises: ${two.exercises.join(", ")}`)
      .and.to.include(`Step 7.1 is passed! Drawing its picture:\n${PICTURE}`);
    expect(stderr).to.equal("");
    expect((await ws.run("status")).stdout).not.to.include("is passed!");
    expect((await ws.run("hint")).stdout).to.include(`Step 7.2, ${second.title}`);
  });

  it("cannot draw a step that is not earned, or not there", async () => {
    expect((await ws.run("render", "7.2")).stderr).to.include("Step 7.2 is not earned yet");
    const { code, stderr } = await ws.run("render", "7.10");
    expect([code, stderr.split(" has ")[0]]).to.deep.equal([2, "There is no step 7.10. Chapter 7"]);
  });

  it("loses a feature file that the kit has renamed, but for a backup", async () => {
    const folder = "features/07-world-and-camera";
    const files = readdirSync(join(ws.root, folder));
    const [now, old, text] = [`${folder}/${files[0]}`, `${folder}/1-old.feature`, "Feature: Old\n"];
    const manifest = JSON.parse(ws.read(".rtc-kit/workspace.json"));
    Object.assign(manifest.files, { [now]: undefined, [old]: hashOfFile(old, text) });
    ws.write(".rtc-kit/workspace.json", JSON.stringify(manifest));
    rmSync(join(ws.root, now));
    ws.write(old, `${text}# Mine\n`);

    await ws.run("update", "--no-install");
    expect(readdirSync(join(ws.root, folder))).to.deep.equal(files);
    expect(ws.backupsOf(old)).to.deep.equal([`${text}# Mine\n`]);
  });

  it("is told which function spoils its picture", async () => {
    ws.edit("src/scene/color-at.ts", "of world.lights", "of world.lights.slice(0, 1)");
    expect((await ws.run("compare", "7.1")).stdout).to.include("No match");
    expect((await ws.run("diagnose")).stdout)
      .to.include("Step 7.1, ")
      .and.to.include("✗ shadeHit");
  });
});
