import { isForeseen } from "../errors";
import { earnedPictures, saveEarned, saveNewlyEarned } from "../pictures/earned";
import { buildOf, type Build } from "../project/build";
import { nameOf, type ChapterOrStep } from "../project/course-steps";
import type { Project } from "../project/project";
import { colorsFor, isLively, print } from "../terminal";
import { assignBlame } from "./assign-blame";
import { nextHint, NOTHING_TO_HINT, topicOf } from "./next-hint";
import { Opener } from "./open-reached";
import { currentChapter, firstFailure, hasPassed, type Progress } from "./progress";
import { report } from "./report";
import { typeReport } from "./type-report";
import { Verdicts } from "./verdicts";

const KEYS = "Watching for changes.   h hint   r render   q quit";
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** What `watch` knows and does. Each piece of work cancels the one before it. */
export class WatchSession {
  private progress: Progress | undefined;
  private screen = "";
  private running = new AbortController();
  private readonly verdicts: Verdicts;
  readonly opener: Opener;

  constructor(private readonly project: Project) {
    this.opener = new Opener(project);
    this.verdicts = new Verdicts(project);
  }

  /** `again` is a picture to draw even if it has been drawn before. */
  check(again?: ChapterOrStep): Promise<void> {
    this.screen = "";
    return this.start(async (signal) => {
      const build = buildOf(this.project);
      const progress = await this.verdicts.on(build, this.progress, signal, {
        // Whatever goes wrong with the blame does so again after the whole run, and is reported then.
        onFailure: (soFar) => void this.showWithBlame(soFar, build, signal).catch(() => {}),
        onChapterPassing(soFar) {
          const row = currentChapter(soFar)?.steps.find(({ state }) => state === "current");
          if (row) print(`\n${nameOf(row.step)}'s scenarios pass. Checking the rest…`);
        },
      });
      this.opener.open(progress);
      await this.showWithBlame(progress, build, signal);

      const typeErrors = await typeReport(build, signal);
      if (typeErrors) print(`\n${typeErrors}`);

      await saveNewlyEarned(build, progress, { signal });
      if (again && hasPassed(progress, again)) await saveEarned(build, again, { signal });
    });
  }

  hint(): void {
    if (!this.progress) return;
    const topic = topicOf(this.progress);
    print(`\n${topic ? nextHint(this.project, topic) : NOTHING_TO_HINT}`);
  }

  /** Draws the latest picture that is earned. */
  async render(): Promise<void> {
    const latest = this.progress && earnedPictures(this.project, this.progress).at(-1);
    if (!latest) return print("\nNo picture is earned yet.");
    await this.check(latest);
  }

  stop(): void {
    this.running.abort();
    this.verdicts.stop();
  }

  private async start(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.running.abort();
    const { signal } = (this.running = new AbortController());
    try {
      await work(signal);
    } catch (error) {
      if (signal.aborted) return;
      if (!isForeseen(error)) throw error;
      if (this.screen) print(`\n${(error as Error).message}`);
      else this.paint((error as Error).message);
    }
  }

  /** The verdict does not wait for the blame. */
  private async showWithBlame(
    progress: Progress,
    build: Build,
    signal: AbortSignal,
  ): Promise<void> {
    const [shown, outcome] = [this.progress, progress].map(
      (each) => each && firstFailure(each)?.[1],
    );
    // If this save's failure is on show already, its blame must not vanish for a moment.
    if (this.screen && outcome && shown?.scenario === outcome.scenario)
      outcome.blamed ??= shown.blamed;
    this.show(progress);
    await assignBlame(progress, build, signal);
    if (!signal.aborted && this.progress === progress) this.show(progress);
  }

  private show(progress: Progress): void {
    this.progress = progress;
    const news = this.opener.newsAt(progress);
    this.paint(report(progress, this.project, colorsFor(process.stdout), { news }));
  }

  private paint(screen: string): void {
    if (screen === this.screen) return;
    this.screen = screen;
    const keys = colorsFor(process.stdout).dim(KEYS);
    print(`${isLively(process.stdout) ? CLEAR_SCREEN : "\n"}${screen}\n\n${keys}`);
  }
}
