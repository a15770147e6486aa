import { join, resolve } from "node:path";
import { Formatter, Status, type IFormatterOptions } from "@cucumber/cucumber";
import type { Envelope, TestStepResult } from "@cucumber/messages";
import type { ErrorReport } from "../../src/parallel/render-error";
import { chaptersOf } from "../project/chapters";
import { projectAt } from "../project/project";
import { colorsFor } from "../terminal";
import { progressOf, type Outcome } from "./progress";
import { report } from "./report";
import { scenarioOf, scenariosIn } from "./scenarios";

type Attempt = ReturnType<Formatter["eventDataCollector"]["getTestCaseAttempt"]>;

/** Makes `npx cucumber-js` end with progress by chapter. */
export class ProgressFormatter extends Formatter {
  static override readonly documentation = "Progress by chapter, and the first failing scenario";
  private hasRun = false;

  constructor(options: IFormatterOptions) {
    super(options);
    options.eventBroadcaster.on("envelope", ({ testRunFinished }: Envelope) => {
      this.hasRun ||= testRunFinished !== undefined;
    });
  }

  override async finished(): Promise<void> {
    if (this.hasRun) this.log(`\n${this.summary()}\n`);
    await super.finished();
  }

  private summary(): string {
    const project = projectAt(this.cwd);
    const attempts = this.eventDataCollector.getTestCaseAttempts().filter(wasRun);
    const progress = progressOf(
      chaptersOf(project),
      scenariosIn(join(project.course, "features")),
      attempts.map((attempt) => outcomeOf(attempt, this.cwd)),
    );
    return report(progress, project, colorsFor(this.stream as { isTTY?: boolean }));
  }
}

function wasRun({ willBeRetried, worstTestStepResult }: Attempt): boolean {
  return !willBeRetried && worstTestStepResult.status !== Status.SKIPPED;
}

function outcomeOf(attempt: Attempt, cwd: string): Outcome {
  const { pickle, gherkinDocument, testCase, stepResults, stepAttachments } = attempt;
  const failed = testCase.testSteps.find(({ id }) => stepResults[id].status !== Status.PASSED);
  return {
    scenario: scenarioOf(pickle, gherkinDocument, resolve(cwd, pickle.uri)),
    failure: failed && {
      step: pickle.steps.find(({ id }) => id === failed.pickleStepId)?.text ?? "",
      error: errorOf(stepResults[failed.id]),
    },
    printed: Object.values(stepAttachments).flatMap((all) => all.map(({ body }) => body)),
  };
}

function errorOf({ status, exception, message }: TestStepResult): ErrorReport {
  return {
    name: exception?.type ?? "Error",
    message: exception?.message ?? `The step is ${status.toLowerCase()}.`,
    stack: exception?.stackTrace ?? message,
  };
}
