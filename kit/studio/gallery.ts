import { readFileSync } from "node:fs";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { compareWithReference } from "../pictures/check-chapter";
import { drawPicture } from "../pictures/draw";
import { inOutFolder, writeWhole } from "../pictures/output";
import { chapterSubject } from "../pictures/subject";
import type { Build } from "../project/build";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import type { Files } from "../tasks/trace";
import { messageOf } from "./message-of";
import { pictureFileOf } from "./picture-files";

/** Keeps a picture in out/ for each passed chapter, and knows which are not the reference. */
export class Gallery {
  private passed: readonly Chapter[] = [];
  private everPassed: Set<number> | undefined;
  /** Those that were first passed while the studio looked on, and so need a new picture. */
  private readonly stale = new Set<number>();
  /** For each picture that has been looked at: what is wrong with it, if anything is. */
  private readonly flaws = new Map<number, string | undefined>();
  private running = new AbortController();

  constructor(
    private readonly project: Project,
    private readonly onChange: () => void,
  ) {}

  flawOf({ number }: Chapter): string | undefined {
    return this.flaws.get(number);
  }

  /** Hears of each verdict. The code has changed, so a flawed picture gets another try. */
  expect(passed: readonly Chapter[]): void {
    this.everPassed ??= new Set(passed.map(({ number }) => number));
    for (const { number } of passed) {
      if (!this.everPassed.has(number) || this.flaws.get(number)) this.stale.add(number);
      this.everPassed.add(number);
    }
    this.passed = passed;
  }

  /** Draws whatever is missing, until it is told to `pause`. */
  async fill(build: Build): Promise<void> {
    this.pause();
    const { signal } = (this.running = new AbortController());
    for (const chapter of isKit(this.project) ? [] : this.passed) {
      try {
        await this.bringUpToDate(build, chapter, signal);
      } catch (error) {
        if (!signal.aborted) this.note(chapter, messageOf(error));
      }
      await letOthersRun();
      if (signal.aborted) return;
    }
  }

  pause(): void {
    this.running.abort();
  }

  /** Saves a picture, if it is an earned one. */
  async hang(chapter: Chapter, files: Files): Promise<void> {
    if (isKit(this.project) || !this.passed.some(({ number }) => number === chapter.number)) return;
    for (const [index, extension] of chapterSubject(chapter).extensions.entries()) {
      await writeWhole(inOutFolder(this.project, chapter.name + extension), files[index]);
    }
    this.judge(chapter, files[0]);
  }

  private async bringUpToDate(build: Build, chapter: Chapter, signal: AbortSignal): Promise<void> {
    const file = pictureFileOf(this.project, chapter, "earned");
    const isKnown = this.flaws.has(chapter.number);
    if (this.stale.has(chapter.number) || (!file && !this.flawOf(chapter))) {
      const subject = chapterSubject(chapter);
      const files = await drawPicture(build, subject, subject.extensions, {
        signal,
        isQuiet: true,
      });
      await this.hang(chapter, files);
    } else if (file && !isKnown) {
      this.judge(chapter, file.endsWith(".txt") ? readText(file) : readFileSync(file));
    }
  }

  /** One that the learner drew at another size cannot be judged, and is left in peace. */
  private judge(chapter: Chapter, drawn: Files[number]): void {
    const { isMatch, summary, pixels } = compareWithReference(chapter, drawn);
    const isWrong = !isMatch && (pixels !== undefined || typeof drawn === "string");
    this.note(chapter, isWrong ? `It is not the reference picture: ${summary}.` : undefined);
  }

  private note({ number }: Chapter, flaw: string | undefined): void {
    this.stale.delete(number);
    this.flaws.set(number, flaw);
    this.onChange();
  }
}
