import { statSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { checkChapter } from "../../kit/pictures/check-chapter";
import { referenceFileOf } from "../../kit/pictures/subject";
import { buildOf } from "../../kit/project/build";
import { chaptersOf } from "../../kit/project/chapters";
import { KIT } from "../../kit/project/project";
import { CHOSEN_CHAPTERS } from "../support/tracer";

describe("the finished tracer draws the reference pictures", () => {
  for (const chapter of CHOSEN_CHAPTERS) {
    it(chapter.name, async () => {
      const { isMatch, summary } = await checkChapter(buildOf(KIT), chapter, {
        isQuiet: true,
      });
      expect(isMatch, summary).to.equal(true);
    });
  }
});

// Every workspace has a copy of them all. A picture of thousands of shapes needs more than its share.
it("the reference pictures are small", () => {
  const sizes = chaptersOf(KIT).map((chapter) => statSync(referenceFileOf(chapter)).size);
  expect(Math.max(...sizes)).to.be.below(500_000);
  expect(sizes.reduce((sum, size) => sum + size) / sizes.length).to.be.below(200_000);
});
