import { describe, it } from "node:test";
import { expect } from "chai";
import { diagnoseChapter, examine } from "../../kit/diagnosis/diagnose-chapter";
import { referenceTracer } from "../../kit/exercises/catalog";
import { checkChapter } from "../../kit/pictures/check-chapter";
import { OTHER_SOLUTIONS } from "../fixtures/other-solutions";
import { checkPartOf } from "../support/part-of-picture";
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

// Paths wander all over the scene, so what changes one of these pictures changes every part of it.
const FIRST_BY_PATHS = 23;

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
        const part = chapter.number >= FIRST_BY_PATHS && (await checkPartOf(build, chapter));
        const { isMatch, summary } = part?.isMatch
          ? part
          : await checkChapter(build, chapter, { isQuiet: true });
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
