import { before, describe, it } from "node:test";
import { expect } from "chai";
import { measure } from "../../kit/progress/measure";
import { Passes } from "../../kit/progress/passes";
import { scenariosOf } from "../../kit/progress/scenarios";
import { Verdicts } from "../../kit/progress/verdicts";
import { buildOf } from "../../kit/project/build";
import { projectAt } from "../../kit/project/project";
import { firstFailure } from "../../kit/progress/progress";
import { snapshotOf } from "../support/run";
import { Workspace } from "../support/workspace";

const [TUPLE, COLOR, PPM, HELPER] = [
  "src/math/tuple.ts",
  "src/image/color.ts",
  "src/image/ppm.ts",
  "src/mine.ts",
];

// The step's examples call `cross` a few times, and only its property calls it this often.
const BUG = 'if ((globalThis.calls = (globalThis.calls ?? 0) + 1) > 40) throw new Error("Worn");';

describe("remembered passes", { timeout: 600_000 }, () => {
  let ws, project, property;
  const only = ({ chapter, courseStep }) => chapter === 1 && courseStep === 4;
  const isRemembered = () => new Passes(buildOf(project)).has(property);
  const outcomeNow = async () => {
    const { chapters } = await measure(buildOf(project), { only });
    return chapters[0].outcomes.find(({ scenario }) => scenario.line === property.line);
  };
  const whileEdited = async (file, old, replacement, work) => {
    const text = ws.read(file);
    ws.edit(file, old, replacement);
    try {
      await work();
    } finally {
      ws.write(file, text);
    }
  };

  before(async () => {
    ws = await Workspace.from(2);
    project = projectAt(ws.root);
    property = scenariosOf(project).findLast(only);
    ws.write(HELPER, "export function helper() { /* helper */ }");
    ws.edit(COLOR, /$/, "/** @chapter 2 */\nexport function later() { /* later */ }\n");
    ws.edit(
      TUPLE,
      /^/,
      'import { later } from "../image/color";\nimport { helper } from "../mine";\n',
    );
    ws.edit(TUPLE, /\n {2}cross\(.*\{\n/, "\ncross(other) { helper(); later(); /* early */\n");

    expect(isRemembered()).to.equal(false);
    expect(await outcomeNow()).not.to.have.property("failure");
  });

  it("outlast an edit to a later exercise, with its imports and private functions", async () => {
    const file = PPM;
    const code = 'import { helper } from "../mine";\nfunction myOwn() { helper(); }\n';
    await whileEdited(file, /return notWritten\(.*/, "return myOwn();", () => {
      ws.write(file, code + ws.read(file));
      expect(isRemembered()).to.equal(true);
    });
  });

  const atLoad = `const { prototype } = require("../math/tuple").Tuple, { cross } = prototype;
    prototype.cross = function (other) { ${BUG} return cross.call(this, other); };`;
  for (const [what, file, old, replacement] of [
    ["an early file", TUPLE, "/* early */", BUG],
    ["a helper file of the learner's own", HELPER, "/* helper */", BUG],
    ["an exercise of a later file that an early one imports", COLOR, "/* later */", BUG],
    ["what a later file does as it loads", PPM, /$/, atLoad],
  ] as const) {
    it(`do not hide a fault in ${what}`, async () => {
      expect(isRemembered()).to.equal(true);
      await whileEdited(file, old, replacement, async () => {
        expect((await outcomeNow()).failure.error.message).to.include("Worn");
        expect(isRemembered()).to.equal(false);
      });
    });
  }

  it("end with an edit to the feature file, to the learner's steps, or with an import from outside", async () => {
    const feature = property.file.slice(ws.root.length + 1);
    await whileEdited(feature, /$/, "# More\n", () => expect(isRemembered()).to.equal(false));
    await whileEdited("step_definitions/my-steps.ts", /$/, "export const mine = 1;", () =>
      expect(isRemembered()).to.equal(false),
    );
    await whileEdited(HELPER, "/* helper */", 'require("node:fs");', async () => {
      expect(await outcomeNow()).not.to.have.property("failure");
      expect(isRemembered()).to.equal(false);
    });
  });

  it("do not count while an example of the step fails", async () => {
    await whileEdited(TUPLE, "/* early */", "return this;", async () => {
      new Passes(buildOf(project)).remember([{ scenario: property, printed: [] }]);
      expect(await outcomeNow()).to.equal(undefined);
    });
  });

  it("spare the run, but `grade` trusts none, and `status --json` adds none", async () => {
    await whileEdited(TUPLE, "/* early */", BUG, async () => {
      new Passes(buildOf(project)).remember([{ scenario: property, printed: [] }]);
      expect(await outcomeNow()).not.to.have.property("failure");
      await ws.run("grade", ".", "--up-to", "1");
      expect(ws.read("out/grades.xml")).to.include("Worn");
      const files = snapshotOf(ws.root);
      await ws.run("status", "--json");
      expect(snapshotOf(ws.root)).to.deep.equal(files);
    });
  });

  it("after a save, give the current step's verdict first, and then an earlier failure", async () => {
    const [verdicts, heard, enough] = [new Verdicts(project), [], new AbortController()];
    const hear = (progress) => {
      if (heard.push(firstFailure(progress)[0].chapter.number) === 2) enough.abort();
    };
    const last = await measure(buildOf(project), { only: ({ chapter }) => chapter <= 2 });
    await whileEdited(TUPLE, "/* early */", "return this;", async () => {
      const listeners = { onFailure: hear, onChapterPassing: hear };
      await verdicts.on(buildOf(project), last, enough.signal, listeners).catch(() => {});
    });
    verdicts.stop();
    expect(heard).to.deep.equal([2, 1]);
  });
});
