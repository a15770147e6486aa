import { existsSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { bitmapFromPng } from "../../runtime/formats/png-reader";
import { loadImage } from "../../src";
import { toByte } from "../../src/image/color";
import { findExercise } from "../../kit/exercises/lookup";
import { openedSources, stageAt } from "../../kit/exercises/stage";
import { compareImages } from "../../kit/pictures/check-chapter";
import { fileSubject } from "../../kit/pictures/subject";
import { readText } from "../../kit/project/files";
import { KIT } from "../../kit/project/project";
import { task } from "../../kit/tasks/sample-project";
import { runTask } from "../../kit/tasks/task";
import { chapterProjects } from "../../kit/user-code/chapter-projects";
import { relativeImportsIn } from "../../kit/user-code/imports";
import { buildWith, CHOSEN_CHAPTERS } from "../support/tracer";
import { typeErrorsIn } from "../support/types";

const SAMPLES = 200;

const run = (build, file, samples = []) =>
  runTask(task, build, { source: fileSubject(file, KIT).source, samples }, {});

/** Pixels from all over the image, with their bytes. */
function samplesOf(image) {
  return Array.from({ length: SAMPLES }, (_, i) => {
    const x = Math.floor(((i * 0.6180339887) % 1) * image.width);
    const y = Math.floor((i / SAMPLES) * image.height);
    const { red, green, blue } = image.pixelAt(x, y);
    return { x, y, right: [red, green, blue].map(toByte) };
  });
}

for (const chapter of CHOSEN_CHAPTERS) {
  const { number } = chapter;
  const projects = chapterProjects().filter((each) => each.chapter.number === number);

  describe(`the project of chapter ${number}`, () => {
    it("has one starter, which says how to draw it, under a name of its own", () => {
      expect(projects).to.have.length(1);
      const [{ name, path, starter }] = projects;
      expect(name).to.match(/^[a-z][a-z\d-]*$/);
      expect(name, "its picture in out/ would replace the chapter's").not.to.equal(
        chapter.name.slice(3),
      );
      expect(() => findExercise(name)).to.throw("There is no exercise");
      expect(readText(starter))
        .to.include(`render ${path}`)
        .and.include(`solution project ${number}`);
    });

    it("imports only the tracer, and type-checks when the chapter opens", () => {
      const files = [projects[0].starter, projects[0].solution];
      for (const specifier of files.map(readText).flatMap(relativeImportsIn))
        expect(specifier).to.match(/^(\.\.\/){3}src(\/|$)/);
      expect(typeErrorsIn(stageAt(number), files)).to.equal("");
    });

    it("runs when the chapter is written, and the solution draws its picture", async () => {
      const [{ starter, solution }] = projects;
      const build = buildWith(openedSources(number + 1, number));
      await run(build, starter);

      const [text, png] = [".txt", ".png"].map((ending) => solution.replace(/\.ts$/, ending));
      if (existsSync(text))
        return expect((await run(build, solution)).text).to.equal(readText(text));

      const image = loadImage(png);
      const drawn = await run(build, solution, samplesOf(image));
      if (drawn.files) {
        const { isMatch, summary } = compareImages(bitmapFromPng(drawn.files[0]).toCanvas(), image);
        return expect(isMatch, summary).to.equal(true);
      }
      expect(drawn.size).to.deep.equal([image.width, image.height]);
      expect(drawn.wrong.length, `wrong pixels of ${SAMPLES}`).to.be.at.most(1);
    });
  });
}
