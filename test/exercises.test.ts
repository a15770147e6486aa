import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import { referenceTracer } from "../kit/exercises/catalog";
import { functionOf, parseSource } from "../kit/exercises/declarations";
import { hintsFor } from "../kit/exercises/hints";
import { helpersOf } from "../kit/exercises/names";
import { stageAt } from "../kit/exercises/stage";
import { scenariosOf } from "../kit/progress/scenarios";
import { KIT } from "../kit/project/project";
import { CHAPTERS } from "./support/tracer";

const { exercises, sources } = referenceTracer();
const scenarios = scenariosOf(KIT);

for (const chapter of CHAPTERS) {
  const { number } = chapter;
  const own = exercises.filter((exercise) => exercise.chapter === number);
  const extended = exercises.filter(({ regions }) =>
    regions.some((region) => region.chapter === number),
  );

  describe(`chapter ${number}`, () => {
    it("has a scenario, hints and a place in the lesson for everything that there is to write", () => {
      const lesson = readFileSync(chapter.lesson, "utf8");
      const tagged = scenarios
        .filter((each) => each.chapter === number)
        .flatMap((each) => each.exercises);
      for (const { name } of [...own, ...extended]) {
        expect(tagged).to.include(name);
        expect(lesson).to.include(`\`${name}\``);
        expect(hintsFor(name, chapter).length, name).to.be.at.least(2);
      }
      const written = exercises.filter((exercise) => exercise.chapter <= number);
      expect(written.map(({ name }) => name)).to.include.members(tagged);
    });
  });
}

it("every scenario belongs to the chapter of its folder, and names what it tests", () => {
  for (const { chapter, file, name, exercises: tested } of scenarios) {
    expect(file, name).to.include(join("features", CHAPTERS[chapter - 1].name));
    expect(tested.length, name).to.be.above(0);
  }
});

it("the first stage holds no solution, and no helper of one", () => {
  const stage = stageAt(1);
  for (const { name, file, node } of exercises) {
    expect(stage.get(file)).to.include(`return notWritten("${name}", `);
    expect(stage.get(file)).not.to.include(functionOf(node).body.getText());
  }
  expect([...stage.values()].join()).not.to.match(/#region|rangeOfRow|enterOrLeave/);
  const helpers = (text) => helpersOf(parseSource("file.ts", text)).map(({ name }) => name);
  expect(helpers(sources.get("shapes/composite.ts"))).to.deep.equal(
    helpers(stage.get("shapes/composite.ts")),
  );
});
