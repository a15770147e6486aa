import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import ts from "typescript";
import { referenceTracer } from "../kit/exercises/catalog";
import { functionOf, parseSource } from "../kit/exercises/declarations";
import { hintsFor } from "../kit/exercises/hints";
import { helpersOf } from "../kit/exercises/names";
import { openedSources, stageAt } from "../kit/exercises/stage";
import { checkChapter } from "../kit/pictures/check-chapter";
import { unwrittenExercise } from "../kit/progress/errors";
import { scenariosOf } from "../kit/progress/scenarios";
import { KIT } from "../kit/project/project";
import { ROOT } from "./support/run";
import { buildWith, CHAPTERS, failuresOf } from "./support/tracer";

const { exercises, sources } = referenceTracer();
const scenarios = scenariosOf(KIT);

// The stage, which is a workspace and its overlay as one tree, takes the place of src/.
// Whatever else is parsed is kept for the next stage.
const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const parsed = new Map();
function typeErrorsIn(stage) {
  const files = new Map<string, string>(
    [...stage].map(([file, text]) => [join(ROOT, "src", file), text]),
  );
  const disk = ts.createCompilerHost(options);
  const host = {
    ...disk,
    fileExists: (file) => files.has(join(file)) || disk.fileExists(file),
    getSourceFile(file, settings) {
      if (files.has(join(file))) return ts.createSourceFile(file, files.get(join(file)), settings);
      return parsed.get(file) ?? parsed.set(file, disk.getSourceFile(file, settings)).get(file);
    },
  };
  const program = ts.createProgram([...files.keys()], options, host);
  const diagnostics = [...files.keys()].flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  return ts.formatDiagnostics(diagnostics, disk);
}

for (const chapter of CHAPTERS) {
  const { number } = chapter;
  const own = exercises.filter((exercise) => exercise.chapter === number);
  const extended = exercises.filter(({ regions }) =>
    regions.some((region) => region.chapter === number),
  );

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
  expect([...stage.values()].join()).not.to.match(
    /#region|cosineOfRefraction|rangeOfRow|enterOrLeave/,
  );
  const helpers = (text) => helpersOf(parseSource("file.ts", text)).map(({ name }) => name);
  expect(helpers(sources.get("shapes/composite.ts"))).to.deep.equal(
    helpers(stage.get("shapes/composite.ts")),
  );
});
