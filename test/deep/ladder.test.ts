import { join } from "node:path";
import { describe, it } from "node:test";
import { expect } from "chai";
import ts from "typescript";
import { referenceTracer } from "../../kit/exercises/catalog";
import { openedSources, stageAt } from "../../kit/exercises/stage";
import { checkChapter } from "../../kit/pictures/check-chapter";
import { unwrittenExercise } from "../../kit/progress/errors";
import { ROOT } from "../support/run";
import { buildWith, CHAPTERS, failuresOf } from "../support/tracer";

const { exercises } = referenceTracer();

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
