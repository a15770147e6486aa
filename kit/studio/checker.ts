import { Opener } from "../progress/open-reached";
import { progressOf, type Outcome, type Progress } from "../progress/progress";
import { typeReport } from "../progress/type-report";
import { Verdicts } from "../progress/verdicts";
import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import type { Project } from "../project/project";
import { messageOf } from "./message-of";

/** Runs the scenarios on every save, as `watch` does, and keeps what they last said. */
export class Checker {
  progress: Progress;
  /** Goes up with each new verdict. */
  version = 0;
  isChecking = true;
  trouble: string | undefined;
  typeErrors: string | undefined;
  readonly opener: Opener;
  private readonly verdicts: Verdicts;
  private running = new AbortController();

  constructor(
    project: Project,
    private readonly onChange: () => void,
  ) {
    this.opener = new Opener(project);
    this.verdicts = new Verdicts(project);
    const { chapters } = progressOf(chaptersOf(project), [], []);
    this.progress = { chapters: chapters.map((row) => ({ ...row, state: "locked" })), others: [] };
  }

  get news(): string | undefined {
    return this.opener.newsAt(this.progress);
  }

  failureIn(number: number): Outcome | undefined {
    const row = this.progress.chapters.find(({ chapter }) => chapter.number === number);
    return row?.outcomes.find(({ failure }) => failure);
  }

  /** Cancels the check before it. Tells whether it came to a verdict. */
  async check(buildNow: () => Build): Promise<boolean> {
    this.running.abort();
    const { signal } = (this.running = new AbortController());
    [this.typeErrors, this.isChecking] = [undefined, true];
    this.onChange();
    try {
      const build = buildNow();
      const progress = await this.verdicts.on(build, this.progress, signal, {
        onFailure: (soFar) => this.keep(soFar),
        onChapterPassing: (soFar) => this.keep(soFar),
      });
      this.opener.open(progress);
      this.isChecking = false;
      this.keep(progress);
      void this.checkTypes(build, signal);
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      [this.trouble, this.isChecking] = [messageOf(error), false];
      this.onChange();
      return false;
    }
  }

  stop(): void {
    this.running.abort();
    this.verdicts.stop();
  }

  private keep(progress: Progress): void {
    [this.progress, this.trouble] = [progress, undefined];
    this.version++;
    this.onChange();
  }

  private async checkTypes(build: Build, signal: AbortSignal): Promise<void> {
    try {
      this.typeErrors = await typeReport(build, signal);
    } catch (error) {
      if (signal.aborted) return;
      this.typeErrors = messageOf(error);
    }
    this.onChange();
  }
}
