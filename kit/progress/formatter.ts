import { resolve } from "node:path";
import { Formatter, type IFormatterOptions } from "@cucumber/cucumber";
import type { Envelope } from "@cucumber/messages";
import { saveNewlyEarned } from "../pictures/earned";
import { buildOf, type Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { describeTypeProblems, SyntaxProblem } from "../project/problems";
import { projectAt } from "../project/project";
import { typeProblemsOf } from "../project/typecheck";
import { colorsFor } from "../terminal";
import { openReached } from "./open-reached";
import { assignBlame } from "./assign-blame";
import { outcomeOf, wasRun } from "./attempts";
import { progressOf } from "./progress";
import { report } from "./report";
import { scenariosOf } from "./scenarios";

/** Makes `npx cucumber-js` end with progress by chapter and step. */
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
    if (this.hasRun) await this.summarise();
    await super.finished();
  }

  private async summarise(): Promise<void> {
    const project = projectAt(this.cwd);
    const say = (text: string): void => this.log(`${text}\n`);
    let build: Build;
    try {
      build = buildOf(project);
    } catch (error) {
      // Every scenario has failed for this one reason.
      if (error instanceof SyntaxProblem) return say(`\n${error.message}`);
      throw error;
    }

    const attempts = this.eventDataCollector.getTestCaseAttempts().filter(wasRun);
    const progress = progressOf(
      chaptersOf(project),
      scenariosOf(project),
      attempts.map((attempt) => outcomeOf(attempt, resolve(this.cwd, attempt.pickle.uri))),
    );
    await assignBlame(progress, build);
    const colors = colorsFor(this.stream as { isTTY?: boolean });
    const parts = [
      report(progress, project, colors, { news: openReached(project, progress)?.news }),
      describeTypeProblems(typeProblemsOf(project)),
    ];
    say(`\n${parts.filter(Boolean).join("\n\n")}`);
    await saveNewlyEarned(build, progress, { say });
  }
}
