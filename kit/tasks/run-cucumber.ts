// For a project with step definitions of its own. Cucumber loads them, and runs the scenarios that
// use them. The rest run directly, which is several times quicker.
import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { join, relative, resolve, sep } from "node:path";
import { PassThrough } from "node:stream";
import type { Envelope } from "@cucumber/messages";
import { reportOf, type ErrorReport } from "../../runtime/parallel/render-error";
import { outcomeOf, wasRun } from "../progress/attempts";
import type { Scenario } from "../progress/scenarios";
import { writeCached } from "../project/cache";
import { readFeature } from "../progress/feature-text";
import { runDirectly, type ScenarioEvent } from "./run-scenarios";
import type { Task, TaskContext } from "./task";

type Cucumber = typeof import("@cucumber/cucumber");
type Api = typeof import("@cucumber/cucumber/api");
type SupportCode = typeof import("../../step_definitions/notation/support-code");

export interface CucumberInput {
  /** The folder that the steps run in. */
  readonly cwd: string;
  /** An empty folder. Cucumber reads only UTF-8, so it is given copies of the feature files. */
  readonly copies: string;
  /** Their files are below `cwd`. */
  readonly scenarios: readonly Scenario[];
  /** The own steps, in the build. */
  readonly stepFiles: readonly string[];
  /** Whether the steps are an instructor's, and src/ a student's. */
  readonly isSubmission: boolean;
}

const HEARTBEAT_MS = 1000;

/** The output is whatever went wrong outside any scenario. */
export const task: Task<CucumberInput, ErrorReport | undefined, ScenarioEvent> = {
  file: __filename,
  async run(input, context) {
    const before = process.cwd();
    process.chdir(input.cwd);
    try {
      await run(input, context);
      return undefined;
    } catch (error) {
      // Cucumber wraps the error of a BeforeAll or AfterAll hook.
      return reportOf((error as Error | undefined)?.cause ?? error);
    } finally {
      process.chdir(before);
    }
  },
};

async function run(input: CucumberInput, context: TaskContext<ScenarioEvent>): Promise<void> {
  // Definitions count only if they are made with the copy of cucumber that runs them.
  const requireInBuild = createRequire(join(context.code, "index.js"));
  const api = requireInBuild("@cucumber/cucumber/api") as Api;
  const { formatterHelpers } = requireInBuild("@cucumber/cucumber") as Cucumber;
  const { runConfiguration } = await api.loadConfiguration({ file: false });

  // The files go in `requireModules`, since `requirePaths` are globs. Those only turn off the search.
  const glue = join(context.code, "step_definitions", "notation", "cucumber.js");
  const support = await api.loadSupport({
    sources: { ...runConfiguration.sources, paths: [glue] },
    support: { requireModules: [glue, ...input.stepFiles], requirePaths: [glue] },
  });
  if (input.isSubmission) refuseStepsInTracer(context.code, requireInBuild);

  const { longestTimeLimit, usesOwnCode } = context.load<SupportCode>(
    "step_definitions/notation/support-code",
  );
  const all = [...input.scenarios.entries()];
  const own = all.filter(([, { tags, steps }]) => usesOwnCode(tags, steps));
  context.emit({ postponed: own.map(([index]) => index) });
  await runDirectly(
    all.filter((each) => !own.includes(each)),
    context,
  );
  if (own.length === 0) return;

  // A path is also a glob, so a name with brackets is found only by the last of these.
  const paths = [
    ...copyFeatures(
      own.map(([, scenario]) => scenario),
      input,
    ),
    "**/*.*",
  ];
  const sources = { ...runConfiguration.sources, paths };
  const messages = new EventEmitter();
  const collector = new formatterHelpers.EventDataCollector(messages);
  let heartbeatDue = 0;
  const onMessage = (envelope: Envelope): void => {
    messages.emit("envelope", envelope);
    if (performance.now() >= heartbeatDue) {
      heartbeatDue = performance.now() + HEARTBEAT_MS;
      context.emit({ stepSeconds: longestTimeLimit() });
    }
    if (!envelope.testCaseFinished) return;

    const attempt = collector.getTestCaseAttempt(envelope.testCaseFinished.testCaseStartedId);
    const { scenario, ...verdict } = outcomeOf(attempt, resolve(input.cwd, attempt.pickle.uri));
    const index = input.scenarios.findIndex(
      ({ file, line }) => line === scenario.line && file === scenario.file,
    );
    context.emit({ index, verdict: wasRun(attempt) ? verdict : undefined });
  };
  const environment = { cwd: input.copies, stdout: new PassThrough().resume() };
  await api.runCucumber({ ...runConfiguration, sources, support }, environment, onMessage);
}

/** Gives "file:line:line" for each file that it copies. */
function copyFeatures(scenarios: readonly Scenario[], { cwd, copies }: CucumberInput): string[] {
  return [...new Set(scenarios.map(({ file }) => file))].map((file) => {
    const path = relative(cwd, file);
    writeCached(join(copies, path), readFeature(file));
    return [path, ...scenarios.filter((each) => each.file === file).map(({ line }) => line)].join(
      ":",
    );
  });
}

/** The instructor's steps load src/, which could otherwise add definitions and hooks to theirs. */
function refuseStepsInTracer(code: string, require: NodeJS.Require): void {
  const isIn = (folder: string, file: string): boolean => file.startsWith(join(code, folder) + sep);
  const definesSteps = ({ id }: NodeJS.Module): boolean =>
    isIn("step_definitions", id) || id.includes(join("@cucumber", "cucumber"));
  for (const [file, module] of Object.entries(require.cache)) {
    if (isIn("src", file) && module?.children.some(definesSteps)) {
      const name = relative(code, file).replace(/\.js$/, "");
      throw new Error(`${name} imports cucumber or the steps, which a submission may not.`);
    }
  }
}
