import { resolve } from "node:path";
import { Formatter, Status, type IFormatterOptions } from "@cucumber/cucumber";
import type { Envelope, TestStepResult } from "@cucumber/messages";
import type { ErrorReport } from "../../runtime/parallel/render-error";
import { buildOf } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { describeTypeProblems, SyntaxProblem } from "../project/problems";
import { projectAt } from "../project/project";
import { typeProblemsOf } from "../project/typecheck";
import { colorsFor } from "../terminal";
import { openReached } from "./open-reached";
import { progressOf, type Outcome } from "./progress";
import { report } from "./report";
import { scenarioOf, scenariosOf } from "./scenarios";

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
    try {
      buildOf(project);
    } catch (error) {
      // Every scenario has failed for this one reason.
      if (error instanceof SyntaxProblem) return error.message;
      throw error;
    }

    const attempts = this.eventDataCollector.getTestCaseAttempts().filter(wasRun);
    const progress = progressOf(
      chaptersOf(project),
      scenariosOf(project),
      attempts.map((attempt) => outcomeOf(attempt, this.cwd)),
    );
    const colors = colorsFor(this.stream as { isTTY?: boolean });
    const parts = [
      report(progress, project, colors, { news: openReached(project, progress)?.news }),
      describeTypeProblems(typeProblemsOf(project)),
    ];
    return parts.filter(Boolean).join("\n\n");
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
