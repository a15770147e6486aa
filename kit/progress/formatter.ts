import { resolve } from "node:path";
import { Formatter, type IFormatterOptions } from "@cucumber/cucumber";
import type { Envelope } from "@cucumber/messages";
import { buildOf } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { describeTypeProblems, SyntaxProblem } from "../project/problems";
import { projectAt } from "../project/project";
import { typeProblemsOf } from "../project/typecheck";
import { colorsFor } from "../terminal";
import { newsOfPassing } from "./open-reached";
import { outcomeOf, wasRun } from "./attempts";
import { progressOf } from "./progress";
import { report } from "./report";
import { scenariosOf } from "./scenarios";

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
      attempts.map((attempt) => outcomeOf(attempt, resolve(this.cwd, attempt.pickle.uri))),
    );
    const colors = colorsFor(this.stream as { isTTY?: boolean });
    const parts = [
      report(progress, project, colors, { news: newsOfPassing(project, progress) }),
      describeTypeProblems(typeProblemsOf(project)),
    ];
    return parts.filter(Boolean).join("\n\n");
  }
}
