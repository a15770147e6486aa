// What cucumber.js requires: the interpreter's step definition, and then the learner's own.
import { createRequire } from "node:module";
import { join } from "node:path";
import { reportOf } from "../runtime/parallel/render-error";
import { BrokenSteps } from "./progress/errors";
import { makeCucumberReadFeatures } from "./progress/feature-text";
import { buildOf } from "./project/build";
import { builtStepFile, ownStepFiles } from "./project/own-steps";
import { SyntaxProblem } from "./project/problems";
import { isKit, projectAt } from "./project/project";
import { enableProperties } from "./properties/enable";
import { optimiseLater } from "./short-runs";
import { tell } from "./terminal";

optimiseLater();

const load = createRequire(__filename);
const project = projectAt();

makeCucumberReadFeatures(project.root);
load(join(project.root, "step_definitions", "notation", "cucumber"));
enableProperties((path) => load(join(project.root, path)));
try {
  const files = ownStepFiles(project);
  const code = files.length > 0 && !isKit(project) && buildOf(project).code;
  for (const file of files) load(code ? join(code, builtStepFile(file, project)) : file);
} catch (error) {
  const problem =
    error instanceof SyntaxProblem ? error : new BrokenSteps(reportOf(error), project);
  tell(problem.message);
  process.exit(1);
}
