import { describe, it } from "node:test";
import { expect } from "chai";
import { blameFor } from "../../kit/diagnosis/blame";
import { diagnoseChapter, examine, NOT_DRAWN } from "../../kit/diagnosis/diagnose-chapter";
import { declarationsIn, parseSource } from "../../kit/exercises/declarations";
import { fingerprintOf } from "../../kit/exercises/fingerprint";
import { stageAt } from "../../kit/exercises/stage";
import { stepsOf } from "../../kit/project/course-steps";
import { mistakesOf } from "../../kit/references/mistakes";
import { examineUntilRight, examineUntilWrong, isDenoised } from "../support/part-of-picture";
import { buildWith, CHAPTERS, CHOSEN_CHAPTERS, edited, failuresUntil } from "../support/tracer";

const MISTAKES = CHOSEN_CHAPTERS.flatMap((chapter) =>
  mistakesOf(chapter).map((mistake) => ({ ...mistake, chapter: chapter.number })),
);

// Most mistakes spoil so much that a few pixels are proof, and then no picture is drawn.
const FRACTIONS = [1e-4, 4e-3];

/** The declarations that differ between the two. */
function touched(before, after) {
  const printsOf = (file, text) =>
    declarationsIn(parseSource(file, text)).map(
      ({ name, node }) => `${name} ${fingerprintOf(node)}`,
    );
  return [...after]
    .filter(([file, text]) => text !== before.get(file))
    .flatMap(([file, text]) => {
      const old = printsOf(file, before.get(file));
      return printsOf(file, text).filter((each) => !old.includes(each));
    })
    .map((each) => each.split(" ")[0]);
}

async function diagnosisOf(build, chapter, step) {
  const owner = step ?? chapter;
  for (const fraction of isDenoised(chapter) ? [] : FRACTIONS) {
    const diagnosis = await diagnoseChapter(build, owner, NOT_DRAWN, { fraction });
    if (!diagnosis.isMatch) return diagnosis;
  }
  const comparison = await (step
    ? examine(build, step, 600, { threads: 1 })
    : examineUntilWrong(build, chapter));
  expect(comparison.isMatch, comparison.summary).to.equal(false);
  return diagnoseChapter(build, owner, comparison);
}

const haveHint = (failures) => failures.some(({ scenario }) => scenario.hint);

let stage;

// Each is made in a tracer that has got as far as the mistake's own chapter.
describe("the usual mistakes", () => {
  for (const { chapter, name, blame, edits, step, isBlamedInStep } of MISTAKES) {
    it(`chapter ${chapter}: ${name}`, async () => {
      if (stage?.chapter !== chapter) stage = { chapter, sources: stageAt(chapter + 1) };
      const sources = edited(stage.sources, edits);
      const build = buildWith(sources);
      const failures = await failuresUntil(haveHint, build, chapter);
      expect(haveHint(failures), "a scenario with a hint fails").to.equal(true);

      const lookAt = (await blameFor(failures[0], build)).map((each) => each.name);
      expect(lookAt, "Look at").not.to.have.length(0);
      expect(touched(stage.sources, sources)).to.include.members(lookAt);

      const whole = CHAPTERS[chapter - 1];
      const shownIn = isBlamedInStep ? stepsOf(whole)[step - 1] : undefined;
      if (!blame) {
        const { isMatch, summary } = await examineUntilRight(build, whole, 1);
        return void expect(isMatch, summary).to.equal(true);
      }

      const { findings, unexplained } = await diagnosisOf(build, whole, shownIn);
      expect(findings.map((finding) => finding.name)).to.deep.equal([blame]);
      expect(findings[0].witness, "a call that shows it").to.be.an("object");
      expect(unexplained).to.equal(0);
    });
  }
});
