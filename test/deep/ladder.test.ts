import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../../kit/exercises/catalog";
import { openedSources, stageAt } from "../../kit/exercises/stage";
import { checkChapter } from "../../kit/pictures/check-chapter";
import { unwrittenExercise } from "../../kit/progress/errors";
import { buildWith, CHAPTERS, failuresOf } from "../support/tracer";
import { typeErrorsIn } from "../support/types";

const { exercises } = referenceTracer();

for (const chapter of CHAPTERS) {
  const { number } = chapter;
  const own = exercises.filter((exercise) => exercise.chapter === number);

  describe(`the ladder at chapter ${number}`, () => {
    it("unwritten: it type-checks, all earlier suites pass, and its own does not", async () => {
      expect(typeErrorsIn(stageAt(number))).to.equal("");
      const failures = await failuresOf(buildWith(openedSources(number)), (each) => each <= number);
      expect([...new Set(failures.map(({ scenario }) => scenario.chapter))]).to.deep.equal([
        number,
      ]);

      const nextUp = failures.flatMap(({ failure }) => unwrittenExercise(failure.error) ?? []);
      expect(own.map(({ name }) => name)).to.include.members(nextUp);
    });

    it("solved: its suite passes and its picture matches", async () => {
      const build = buildWith(openedSources(number + 1, number));
      expect(await failuresOf(build, (each) => each === number)).to.deep.equal([]);
      const { isMatch, summary } = await checkChapter(build, chapter, { isQuiet: true });
      expect(isMatch, summary).to.equal(true);
    });
  });
}
