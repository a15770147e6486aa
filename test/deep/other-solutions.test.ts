import { describe, it } from "node:test";
import { expect } from "chai";
import { diagnoseChapter, examine } from "../../kit/diagnosis/diagnose-chapter";
import { referenceTracer } from "../../kit/exercises/catalog";
import {
  checkDrawn,
  comparableBuildOf,
  compareWithReference,
} from "../../kit/pictures/check-chapter";
import { drawPicture } from "../../kit/pictures/draw";
import { courseSubject } from "../../kit/pictures/subject";
import { OTHER_SOLUTIONS } from "../fixtures/other-solutions";
import { examineUntilRight } from "../support/part-of-picture";
import { expectPictures } from "../support/pictures";
import {
  buildWith,
  CHAPTERS,
  CHOSEN_CHAPTERS,
  edited,
  failuresOf,
  isChosen,
  stepsWithPictures,
} from "../support/tracer";

const MISTAKE = ["scene/color-at.ts", "of world.lights", "of world.lights.slice(0, 1)"];

for (const [name, edits] of Object.entries(OTHER_SOLUTIONS)) {
  describe(`a tracer that uses ${name}`, () => {
    const sources = edited(referenceTracer().sources, edits);

    it("passes every scenario", async () => {
      const failures = await failuresOf(buildWith(sources), isChosen);
      expect(
        failures.map(({ scenario, failure }) => `${scenario.name}: ${failure.error.message}`),
      ).to.deep.equal([]);
    });

    it("draws every picture", async () => {
      const build = await comparableBuildOf(buildWith(sources), CHOSEN_CHAPTERS.at(-1));
      for (const chapter of CHOSEN_CHAPTERS) {
        const { isMatch, summary } = await examineUntilRight(build, chapter, 1);
        expect(isMatch, `${chapter.name}: ${summary}`).to.equal(true);
      }
      await expectPictures(build, CHOSEN_CHAPTERS.flatMap(stepsWithPictures));
    });

    if (!isChosen(13)) return;
    it("is blamed for a real mistake, and for none of its differences", async () => {
      const [build, chapter] = [buildWith(edited(sources, [MISTAKE])), CHAPTERS[12]];
      const { findings } = await diagnoseChapter(
        build,
        chapter,
        await examine(build, chapter, 600),
      );
      expect(findings.map((finding) => finding.name)).to.deep.equal(["shadeHit"]);
    });
  });
}

describe("a tracer with a cone's warp of its own", { skip: !isChosen(23) }, () => {
  const step = stepsWithPictures(CHAPTERS[22]).find(({ number }) => number === 2);
  const withWarp = (call, ...more) =>
    buildWith(
      edited(referenceTracer().sources, [
        ["paths/sampling/warps.ts", "atHeight(1 - u * (1 - cosThetaMax), v)", call],
        ...more,
      ]),
    );
  const SWAPPED = "atHeight(1 - v * (1 - cosThetaMax), u)";

  async function blamedIn(build) {
    const comparison = await examine(build, step, 600);
    expect(comparison.isMatch).to.equal(false);
    return (await diagnoseChapter(build, step, comparison)).findings.map(({ name }) => name);
  }

  it("draws its own noise, and matches", async () => {
    const build = withWarp(SWAPPED);
    const [drawn] = await drawPicture(build, courseSubject(step), [".png"]);
    expect(compareWithReference(step, drawn).isMatch).to.equal(false);
    const { isMatch, summary } = await checkDrawn(build, step, drawn);
    expect(isMatch).to.equal(true);
    expect(summary).to.include("Your sampleUniformCone is right, but draws other noise");
  });

  it("is blamed for a mistake elsewhere, and not for the warp", async () => {
    const build = withWarp(SWAPPED, [
      "paths/sampling/warps.ts",
      "1 / (2 * Math.PI *",
      "1 / (Math.PI *",
    ]);
    expect(await blamedIn(build)).to.deep.equal(["uniformConePdf"]);
  });

  for (const [fault, call] of Object.entries({
    "has the wrong distribution": "atHeight(1 - v * v * (1 - cosThetaMax), u)",
    "is the reference's, but too slightly off for the scenarios":
      "atHeight(1 - u * (1 - cosThetaMax), 0.998 * v)",
  })) {
    it(`is blamed for a warp that ${fault}`, async () => {
      expect(await blamedIn(withWarp(call))).to.deep.equal(["sampleUniformCone"]);
    });
  }
});
