// What the ladder asks of a chapter's steps, as far as it can be seen without running any.
import { statSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../kit/exercises/catalog";
import { referenceFileOf } from "../kit/pictures/subject";
import { scenariosOf } from "../kit/progress/scenarios";
import { assignmentsIn } from "../kit/progress/step-exercises";
import {
  hasOwnPicture,
  headingOf,
  idOf,
  pictureOwnerOf,
  stepsOf,
} from "../kit/project/course-steps";
import { filesIn, readText } from "../kit/project/files";
import { KIT } from "../kit/project/project";
import { mistakesOf, mistakesShownIn } from "../kit/references/mistakes";
import { CHOSEN_CHAPTERS } from "./support/tracer";

const MOST_EXERCISES = 6;
const MOST_BYTES = 200_000;

const { exercises } = referenceTracer();
const scenarios = scenariosOf(KIT);

for (const chapter of CHOSEN_CHAPTERS) {
  const { number, folder } = chapter;
  const steps = stepsOf(chapter);
  const assignments = assignmentsIn(number, scenarios);
  const namesIn = (step) => [
    ...new Set(assignments.filter((each) => each.step === step.number).map(({ name }) => name)),
  ];
  const pathOf = (file) => relative(folder, file).replaceAll("\\", "/");

  describe(`the steps of chapter ${number}`, () => {
    it("are its feature files, numbered from 1", () => {
      const files = filesIn(join(KIT.course, "features", chapter.name));
      expect(steps.map((step) => step.number)).to.deep.equal(files.map((_, index) => index + 1));
    });

    it("have each exercise and region once, in a step whose scenarios name it", () => {
      const toWrite = exercises.flatMap(({ name, chapter: home, regions }) =>
        [home, ...regions.map((region) => region.chapter)]
          .filter((each) => each === number)
          .map(() => name),
      );
      expect(assignments.map(({ name }) => name).sort()).to.deep.equal(toWrite.sort());
      for (const step of steps) {
        const own = scenarios.filter(
          (each) => each.chapter === number && each.courseStep === step.number,
        );
        expect(
          own.flatMap((each) => each.exercises),
          idOf(step),
        ).to.include.members(namesIn(step));
      }
      expect(Math.max(...assignments.map(({ step }) => step))).to.be.at.most(steps.length);
    });

    it("have a small file for each picture and drawn mistake, and no other", () => {
      const shown = steps.filter(pictureOwnerOf).flatMap(mistakesShownIn);
      const meant = mistakesOf(chapter).filter(({ step, slug }) => step ?? slug);
      expect(
        shown.map(({ name }) => name),
        "with a slug, and a step that has a picture",
      ).to.have.members(meant.map(({ name }) => name));

      const files = [
        ...steps.filter(hasOwnPicture).map(referenceFileOf),
        ...shown.map(({ file }) => file),
      ];
      const found = ["steps", "mistakes"].flatMap((each) =>
        filesIn(join(folder, each))
          .filter((file) => /\.(png|txt)$/.test(file))
          .map((file) => `${each}/${file}`),
      );
      expect(found, `npm run references -- ${number}`).to.have.members(files.map(pathOf));
      for (const file of files) expect(statSync(file).size, file).to.be.below(MOST_BYTES);
    });

    it(`have from 1 to ${MOST_EXERCISES} exercises each`, () => {
      for (const step of steps) {
        expect(namesIn(step), `${idOf(step)}: ${namesIn(step)}`).to.have.length.within(
          1,
          MOST_EXERCISES,
        );
      }
    });

    it("each have a section of the lesson, which names their exercises and shows their pictures", () => {
      const sections = readText(chapter.lesson)
        .split(/^## /m)
        .filter((text) => text.startsWith("Step "));
      expect(sections.map((text) => text.split("\n")[0])).to.deep.equal(steps.map(headingOf));
      for (const [index, step] of steps.entries()) {
        const owner = pictureOwnerOf(step);
        const files = [
          owner && referenceFileOf(owner),
          ...mistakesShownIn(step).map(({ file }) => file),
        ];
        const wanted = [
          ...namesIn(step).map((name) => `\`${name}\``),
          ...files.filter((file) => file?.endsWith(".png")).map((file) => `](${pathOf(file)}`),
        ];
        const missing = wanted.filter((text) => !sections[index].includes(text));
        expect(missing, `missing under step ${idOf(step)}`).to.deep.equal([]);
      }
    });
  });
}
