import { describe, it } from "node:test";
import { expect } from "chai";
import { diagnoseChapter, examine } from "../../kit/diagnosis/diagnose-chapter";
import { stageAt } from "../../kit/exercises/stage";
import { stepsOf } from "../../kit/project/course-steps";
import { mistakesOf } from "../../kit/references/mistakes";
import { examineUntilRight, examineUntilWrong } from "../support/part-of-picture";
import { buildWith, CHAPTERS, CHOSEN_CHAPTERS, edited, failuresOf } from "../support/tracer";

const MISTAKES = CHOSEN_CHAPTERS.flatMap((chapter) =>
  mistakesOf(chapter).map((mistake) => ({ ...mistake, chapter: chapter.number })),
);

// Each is made in a tracer that has got as far as the mistake's own chapter.
describe("the usual mistakes", () => {
  for (const { chapter, name, blame, edits, step, isBlamedInStep } of MISTAKES) {
    it(`chapter ${chapter}: ${name}`, async () => {
      const build = buildWith(edited(stageAt(chapter + 1), edits));
      const failures = await failuresOf(build, (each) => each === chapter);
      expect(
        failures.some(({ scenario }) => scenario.hint),
        "a scenario with a hint fails",
      ).to.equal(true);

      const whole = CHAPTERS[chapter - 1];
      const owner = isBlamedInStep ? stepsOf(whole)[step - 1] : whole;
      const comparison = isBlamedInStep
        ? await examine(build, owner, 600, { threads: 1 })
        : await (blame ? examineUntilWrong(build, whole) : examineUntilRight(build, whole, 1));
      expect(comparison.isMatch, comparison.summary).to.equal(blame === undefined);
      if (comparison.isMatch) return;

      const { findings, unexplained } = await diagnoseChapter(build, owner, comparison);
      expect(findings.map((finding) => finding.name)).to.deep.equal([blame]);
      expect(findings[0].witness, "a call that shows it").to.be.an("object");
      expect(unexplained).to.equal(0);
    });
  }
});
