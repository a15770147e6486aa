import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { stageAt } from "../../kit/exercises/stage";
import { folderWith, rtcKit, writeFiles } from "../support/run";
import { edited } from "../support/tracer";

const TUPLE = "math/tuple.ts";
const SUBMISSIONS = {
  "zoë <a&b>": stageAt(4),
  "007": stageAt(3),
  "=1+1": edited(stageAt(4), [[TUPLE, "y, z, 1)", "y, z, 1"]]),
  loops: edited(stageAt(4), [[TUPLE, "return new Tuple(x, y, z, 1)", "for (;;);"]]),
  // Wrong only on a canvas as wide as the pictures' own.
  sly: edited(stageAt(4), [
    [
      "image/canvas.ts",
      "if (!this.contains(x, y)) return;",
      "if (!this.contains(x, y) || this.width === 800) return;",
    ],
  ]),
};

function classFolder(submissions) {
  const cwd = folderWith({
    "private/a.feature":
      "Feature: Secret\nScenario: Identity\nThen identity(2)[1,1] = 1\nScenario: Dot\nThen dot(vector(1, 0, 0), vector(2, 0, 0)) = 2\n",
    // A submission's own scenarios count for nothing.
    "007/features/03-matrices/easy.feature":
      "@chapter-03\nFeature: Easy\nScenario: Easy\nThen 1 = 1\n",
  });
  for (const [name, sources] of Object.entries(submissions))
    writeFiles(join(cwd, name, "src"), Object.fromEntries(sources));
  return cwd;
}

describe("grade", { timeout: 600_000 }, () => {
  it("marks every submission, however broken, as a table, CSV and JUnit XML", async () => {
    const cwd = classFolder(SUBMISSIONS);
    const names = [...Object.keys(SUBMISSIONS), "absent"];
    const { code, stdout } = await rtcKit(
      ["grade", ...names, "--up-to", "3", "--features", "private"],
      cwd,
    );
    expect(code).to.equal(0);
    expect(stdout).to.match(/zoë <a&b> +3 of 3 +(\d+) of \1 +3 of 3 +2 of 2\n/);
    expect(stdout).to.match(
      /007 +2 of 3 +\d+ of \d+ +2 of 3 +1 of 2 +Chapter 3: .*not written yet/,
    );
    expect(stdout).to.match(/=1\+1 +0 of 3 .* Syntax error at /);
    expect(stdout).to.match(/loops +0 of 3 .*gone round/);
    expect(stdout).to.match(/sly +3 of 3 +(\d+) of \1 +1 of 3 .* Picture 02-canvas: /);
    expect(stdout).to.match(/absent +0 of 3 .* no src folder/);

    const rows = readFileSync(join(cwd, "out", "grades.csv"), "utf8")
      .trim()
      .split("\n");
    expect(rows.slice(1, 4).map((row) => row.split(",", 2).join())).to.deep.equal([
      `"zoë <a&b>",3`,
      `"'007",2`,
      `"'=1+1",0`,
    ]);

    const xml = readFileSync(join(cwd, "out", "grades.xml"), "utf8");
    expect(xml.match(/<testsuite /g)).to.have.length(names.length);
    expect(xml).to.match(/<testsuite name="zoë &lt;a&amp;b(>|&gt;)" tests="\d+" failures="0"/);
  });

  it("stops one that hangs at the time limit", async () => {
    const hang = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);";
    const cwd = classFolder({ hangs: edited(stageAt(2), [[TUPLE, /$/, hang]]) });
    const { stdout } = await rtcKit(["grade", "hangs", "--timeout", "2", "--up-to", "1"], cwd);
    expect(stdout).to.include("Stopped at the time limit of 2 seconds");
  });

  it("refuses private features that are not there", async () => {
    expect((await rtcKit(["grade", "a", "--features", "nowhere"])).code).to.equal(2);
  });
});
