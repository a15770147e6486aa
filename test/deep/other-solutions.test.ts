import { describe, it } from "node:test";
import { expect } from "chai";
import { diagnoseChapter, examine } from "../../kit/diagnosis/diagnose-chapter";
import { referenceTracer } from "../../kit/exercises/catalog";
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
      const build = buildWith(sources);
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
