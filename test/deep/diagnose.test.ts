import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { costOf, evidenceOfSlowness } from "../../kit/diagnosis/cost";
import {
  comparisonOfSamples,
  diagnoseChapter,
  examine,
} from "../../kit/diagnosis/diagnose-chapter";
import { smallestCure } from "../../kit/diagnosis/search";
import { verdictOn } from "../../kit/diagnosis/verdict";
import { stageAt } from "../../kit/exercises/stage";
import { buildOf } from "../../kit/project/build";
import { projectAt } from "../../kit/project/project";
import { loadImage } from "../../src";
import { SUBTLE_MISTAKES } from "../fixtures/subtle-mistakes";
import { folderWith, rtcKit } from "../support/run";
import { buildWith, CHAPTERS, edited } from "../support/tracer";
import { Workspace } from "../support/workspace";

function verdictWith(chapter, edits) {
  const build = buildWith(edited(stageAt(chapter + 1), edits));
  return verdictOn(build, CHAPTERS[chapter - 1], () => {}, { isQuiet: true });
}

const factsOf = ({ culprits }) => Object.fromEntries(culprits[0].evidence);

/** Each build takes the place of the one before. */
async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

describe("diagnose", { timeout: 600_000 }, () => {
  it("names two mistakes at once, each with a call, and shows no solution", async () => {
    const ws = await Workspace.from(11);
    expect(await ws.run("diagnose")).to.include({ code: 0 });
    ws.edit("src/patterns/ring.ts", "Math.sqrt(", "(");
    ws.edit("src/shading/reflect.ts", "2 * incoming", "incoming");

    const { code, stdout } = await ws.run("diagnose", "10");
    expect(code).to.equal(1);
    expect(stdout.match(/✗ \S+/g)).to.have.members(["✗ reflect", "✗ RingPattern.colorAt"]);
    expect(stdout).to.match(
      /reflect.ts:\d+\n +call +reflect\(vector\(.*\), vector\(.*\)\)\n +yours +vector.*\n +right +vector/,
    );
    expect(stdout).not.to.match(/Math\.|incoming/);
    expect(loadImage(join(ws.root, "out", "10-patterns-difference.png")).width).to.equal(800);
  });

  it("names what the picture does not show, and constructors and constants", async () => {
    const wanted = [/shininess/, /EPSILON/, /no thickness/, /two mistakes/];
    const samples = SUBTLE_MISTAKES.filter(({ name }) => wanted.some((each) => each.test(name)));
    const [material, epsilon, box, two] = await inTurn(
      samples,
      async ({ chapter, edits, blame }) => {
        const verdict = await verdictWith(chapter, edits);
        expect(verdict.culprits.map(({ name }) => name)).to.have.members(blame);
        expect(verdict.isWrong).to.equal(true);
        expect(verdict.conclusion).not.to.include("matches");
        return { ...verdict, ...verdict.culprits[0], facts: factsOf(verdict) };
      },
    );
    expect(material.place).to.match(/material\.ts:\d+$/);
    expect(material.facts.yours).to.include("shininess=20)");
    expect(epsilon.facts).to.include({ yours: "0.01", right: "0.00001" });
    expect(box.conclusion).to.include("the picture does not show it");
    expect(two.comparison.isMatch).to.equal(false);
  });

  it("shows the properties that a function reads", async () => {
    const edit = ["shading/refraction.ts", "ratio = n1 / n2", "ratio = n2 / n1"];
    const { call } = factsOf(await verdictWith(11, [edit]));
    expect(call).to.match(/^refractedDirection\(\w*\(eyev=.* normalv=.* n1=[\d.]+ n2=[\d.]+\)\)$/);
  });

  for (const [chapter, culprit, edit, because] of [
    [
      7,
      "Shape.intersect",
      ["shapes/shape.ts", "ray.transform(this.inverse)", "ray.transform(this.transform.inverse())"],
      /^Shape.intersect calls Matrix.inverse [\d,]+ times where the reference calls it 0 times: /,
    ],
    [
      7,
      "Tuple.magnitude",
      ["math/tuple.ts", /(?<=magnitude\(.*\{)/, "for (let i = 0; i < 50_000; i++);"],
      /^The loops in Tuple.magnitude go round/,
    ],
  ]) {
    it(`says why ${culprit} is slow, though it is right`, async () => {
      const verdict = await verdictWith(chapter, [edit]);
      expect(verdict.culprits.map(({ name }) => name)).to.deep.equal([culprit]);
      expect(verdict.isWrong).to.equal(false);
      expect(factsOf(verdict).because).to.match(because);
    });
  }

  it("names a box that culls nothing", async () => {
    const edit = ["shapes/bounding-box.ts", "return tmin <=", "return true || tmin <="];
    const { slow } = await costOf(buildWith(edited(stageAt(16), [edit])), CHAPTERS[14]);
    expect(slow.map(({ name }) => name)).to.deep.equal(["BoundingBox.intersects"]);
    expect(evidenceOfSlowness(slow[0])[1][1]).to.include("a box should have ruled out");
  });

  it("says so when it cannot tell", async () => {
    const ws = await Workspace.from(7);
    ws.edit("src/image/color.ts", /$/, "Object.assign(WHITE, { red: 0.5 });\n");
    const { code, stdout } = await ws.run("diagnose", "6");
    expect(code).to.equal(1);
    expect(stdout).to.include("Chapter 6").and.to.include("cannot tell").and.not.to.include("✗");
  });

  it("finds a function that throws in a worker", async () => {
    const ws = await Workspace.from(10);
    ws.edit(
      "src/shapes/plane.ts",
      "if (direction.y === 0)",
      'if (direction.x > 0.3) throw new Error("oops");\nif (direction.y === 0)',
    );
    const { stdout } = await ws.run("diagnose", "9");
    expect(stdout).to.match(
      /could not be drawn. oops \(at pixel \d+, \d+\)\n +at src.shapes.plane.ts:\d+/,
    );
    expect(stdout).to.match(/✗ Plane.localIntersect[^]*yours +an error: oops/);
  });

  it("makes do with a sample when the picture is too slow", async () => {
    const ws = await Workspace.from(10);
    ws.edit(
      "src/shading/lighting.ts",
      "const { ambient,",
      "const ambient = 2 * material.ambient; const {",
    );
    const [build, chapter] = [buildOf(projectAt(ws.root)), CHAPTERS[8]];
    const examination = await examine(build, chapter, 0);
    expect(examination.trouble).to.equal("too slow");
    const diagnosis = await diagnoseChapter(build, chapter, examination);
    expect(diagnosis.findings.map(({ name }) => name)).to.deep.equal(["lighting"]);
    expect(comparisonOfSamples(chapter, diagnosis).pixels.difference.pixels.length).to.be.above(
      1000,
    );
  });

  it("finds several wrong functions, and clears those that are right only together", () => {
    const all = [..."abcdefg"];
    expect(smallestCure(all, (gone) => gone.includes("b") && gone.includes("f"))).to.deep.equal([
      "b",
      "f",
    ]);
    const cures = (gone) => gone.includes("a") && gone.includes("d") === gone.includes("e");
    expect(smallestCure(all, cures)).to.deep.equal(["a"]);
  });
});

describe("looking into a picture", { timeout: 600_000 }, () => {
  it("prints a pixel's tree of rays", async () => {
    const { stdout } = await rtcKit(["render", "11", "--pixel", "400,250", "--depth", "2"]);
    expect(stdout)
      .to.match(/^camera ray\n/)
      .and.to.include("n1 = 1, n2 = 1.5")
      .and.to.include("n1 = 1.5, n2 = 1");
    expect(stdout.match(/^.─ \w+ ray/gm)).to.deep.equal(["├─ reflected ray", "└─ refracted ray"]);
    expect(stdout).to.include("is blocked");
  });

  it("draws normals and depth", async () => {
    const cwd = folderWith();
    const draw = async (view) => {
      await rtcKit(["render", "9", "--view", view, "--width", "80"], cwd);
      return loadImage(join(cwd, "out", `09-planes-${view}.png`));
    };
    const [normals, depth] = [await draw("normals"), await draw("depth")];
    expect(normals.pixelAt(40, 44).green).to.equal(1);
    expect(normals.pixelAt(40, 44).red).to.be.closeTo(0.5, 0.01);
    expect(depth.pixelAt(70, 44).red).to.be.above(depth.pixelAt(40, 2).red + 0.5);
  });

  for (const [args, message] of [
    ["render 5 --view depth", "needs a picture with a camera"],
    ["render 7 --view colour", "Allowed choices are normals, depth"],
    ["render 7 --pixel 800,0", "no pixel 800,0"],
    ["render 7 --pixel 3", "two whole numbers"],
  ]) {
    it(`refuses "${args}"`, async () => {
      const { code, stderr } = await rtcKit(args.split(" "));
      expect(code).to.equal(2);
      expect(stderr).to.include(message);
    });
  }
});
