import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../../kit/exercises/catalog";
import { openedSources } from "../../kit/exercises/stage";
import { differenceOf } from "../../kit/pictures/difference";
import { referenceFileOf } from "../../kit/pictures/subject";
import { unwrittenExercise } from "../../kit/progress/errors";
import { measure } from "../../kit/progress/measure";
import { scenariosOf } from "../../kit/progress/scenarios";
import { buildOf } from "../../kit/project/build";
import { idOf, pictureOwnerOf, stepsOf } from "../../kit/project/course-steps";
import { KIT } from "../../kit/project/project";
import { mistakesShownIn } from "../../kit/references/mistakes";
import { sourcesAfter } from "../../kit/references/step-sources";
import { loadImage } from "../../runtime/formats/image-files";
import { drawnLike, expectPictures } from "../support/pictures";
import { buildWith, CHOSEN_CHAPTERS, edited } from "../support/tracer";

// A mistake shows if it changes this fraction of the pixels, each by this much in some channel.
const [VISIBLE_AREA, VISIBLE_CHANGE] = [0.005, 0.08];

const scenarios = scenariosOf(KIT);

const differVisibly = (a, b) =>
  ["red", "green", "blue"].some((channel) => Math.abs(a[channel] - b[channel]) > VISIBLE_CHANGE);

/**
 * The tracer with the steps up to `step` solved, or with none of the chapter's, and its progress.
 * One state is "solved" for a step and "unwritten" for the next, and is measured once for both.
 */
let last;
async function stateAt(chapter, step) {
  const isEnd = step?.number === stepsOf(chapter).length;
  const opened = chapter.number + Number(isEnd);
  const key = step && !isEnd ? idOf(step) : opened;
  if (last?.key === key) return last;

  const sources = key === opened ? openedSources(opened) : sourcesAfter(step);
  // An earlier chapter that passed with a stub never called it. So within a chapter, the earlier
  // ones are run again only when one of their own functions has grown.
  const first = key === opened || growsEarlierCode(step, last?.progress) ? 1 : chapter.number;
  // Properties are slow. Each is run when its step is solved, and at the end of every chapter.
  const isDue = ({ tags, chapter, courseStep }) =>
    key === opened ||
    !tags.includes("@property") ||
    (chapter === opened && [step.number, step.number + 1].includes(courseStep));
  const only = (each) => each.chapter >= first && each.chapter <= opened && isDue(each);
  return (last = {
    key,
    sources,
    first,
    only,
    progress: await measure(buildWith(sources), { only }),
  });
}

function growsEarlierCode({ chapter, number }, progress) {
  const names = progress?.chapters[chapter.number - 1].steps[number - 1].exercises;
  const isEarlier = (each) => each.chapter < chapter.number && names.includes(each.name);
  return !names || referenceTracer().exercises.some(isEarlier);
}

function expectToPass(rows, { only }) {
  const failures = rows.flatMap(({ outcomes }) => outcomes.filter(({ failure }) => failure));
  const lines = failures.map(
    ({ scenario, failure }) => `${scenario.file}:${scenario.line}: ${failure.error.message}`,
  );
  expect(lines).to.deep.equal([]);
  const due = rows.flatMap(({ step }) =>
    scenarios.filter(
      (each) =>
        each.chapter === step.chapter.number && each.courseStep === step.number && only(each),
    ),
  );
  expect(
    rows.flatMap(({ outcomes }) => outcomes),
    "scenarios that ran",
  ).to.have.length(due.length);
}

for (const chapter of CHOSEN_CHAPTERS) {
  const { number } = chapter;
  const rungs = stepsOf(chapter);

  /** The progress of every step before this chapter's step `count + 1`, and of the chapter's others. */
  const split = ({ first, progress: { chapters } }, count = 0) => {
    const earlier = chapters.slice(first - 1, number - 1).flatMap(({ steps }) => steps);
    const { steps } = chapters[number - 1];
    return [[...earlier, ...steps.slice(0, count)], steps.slice(count)];
  };

  describe(`the ladder at chapter ${number}`, () => {
    for (const [index, step] of rungs.entries()) {
      const [before, owner] = [rungs[index - 1], pictureOwnerOf(step)];

      it(`${idOf(step)} unwritten: all earlier steps pass, and it asks for its own exercises`, async () => {
        const state = await stateAt(chapter, before);
        const [earlier, later] = split(state, before?.number);
        expectToPass(earlier, state);
        const own = later.filter((row) => row.step.number <= step.number);
        const failures = own.flatMap(({ outcomes }) =>
          outcomes.flatMap(({ failure }) => failure ?? []),
        );
        expect(failures.length, "scenarios that fail").to.be.above(0);
        const nextUp = failures.flatMap(({ error }) => unwrittenExercise(error) ?? []);
        const names = own.flatMap(({ exercises }) => exercises);
        expect(names).to.include.members(nextUp);
        const written = earlier.flatMap(({ exercises }) => exercises);
        // A step that only extends earlier functions has no stub to name.
        const hasStubs = referenceTracer().exercises.some(
          (each) =>
            each.chapter === number && names.includes(each.name) && !written.includes(each.name),
        );
        if (hasStubs)
          expect(nextUp, "unwritten exercises that are asked for").not.to.have.length(0);
      });

      it(`${idOf(step)} solved: it passes, and draws its picture`, async () => {
        const state = await stateAt(chapter, step);
        expectToPass(split(state, step.number)[0], state);
        if (owner) await expectPictures(buildWith(state.sources), [owner]);
      });

      for (const { name, edits, file } of mistakesShownIn(step)) {
        it(`${idOf(step)} when ${name}: that picture is up to date, and visibly wrong`, async () => {
          await expectPictures(buildWith(edited(sourcesAfter(step), edits)), [owner], () => file);
          const [wrong, reference] = [file, referenceFileOf(owner)].map((each) => loadImage(each));
          const right =
            wrong.width === reference.width
              ? reference
              : await drawnLike(wrong, buildOf(KIT), owner);
          const { pixels, total } = differenceOf(wrong, right, differVisibly);
          expect(pixels.length / total, "the fraction that differs").to.be.above(VISIBLE_AREA);
        });
      }
    }
  });
}
