import { existsSync, readFileSync } from "node:fs";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { FormatError } from "../../runtime/support/format-error";
import { compareWithReference } from "../pictures/check-chapter";
import { drawPicture } from "../pictures/draw";
import { inOutFolder, writeWhole } from "../pictures/output";
import { courseSubject } from "../pictures/subject";
import type { Build } from "../project/build";
import { writeCached } from "../project/cache";
import type { Chapter } from "../project/chapters";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import type { Files } from "../tasks/trace";
import { messageOf } from "./message-of";
import { galleryFileOf, pictureFileOf } from "./picture-files";

/** Keeps the learner's picture of each passed chapter, and knows which are not the reference. */
export class Gallery {
  private passed: readonly Chapter[] = [];
  private everPassed: Set<number> | undefined;
  /** Those that were first passed while the studio looked on, and have not been drawn since. */
  private readonly newlyEarned = new Set<number>();
  /** Those that need no more work until the code changes. */
  private readonly settled = new Set<number>();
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
    if (isKit(this.project)) return;
    this.everPassed ??= new Set(passed.map(({ number }) => number));
    for (const chapter of passed) {
      const { number } = chapter;
      if (!this.everPassed.has(number)) this.newlyEarned.add(number);
      if (this.flawOf(chapter) || !pictureFileOf(this.project, chapter, "earned"))
        this.settled.delete(number);
      this.everPassed.add(number);
    }
    this.passed = passed;
  }

  /** Draws whatever is missing, until it is told to `pause`. */
  async fill(build: Build): Promise<void> {
    this.pause();
    const { signal } = (this.running = new AbortController());
    for (const chapter of this.passed.filter(({ number }) => !this.settled.has(number))) {
      const subject = courseSubject(chapter);
      try {
        if (this.hasGoodPicture(chapter)) this.settle(chapter, undefined);
        else
          this.hang(
            chapter,
            await drawPicture(build, subject, subject.extensions, { signal, isQuiet: true }),
          );
      } catch (error) {
        if (!signal.aborted) this.settle(chapter, messageOf(error));
      }
      await letOthersRun();
      if (signal.aborted) return;
    }
  }

  pause(): void {
    this.running.abort();
  }

  /** Keeps a picture, if it is an earned one. As with `watch`, only a new one replaces that in out/. */
  hang(chapter: Chapter, files: Files): void {
    if (!this.passed.some(({ number }) => number === chapter.number)) return;
    writeCached(galleryFileOf(this.project, chapter), files[0]);

    const isNew = this.newlyEarned.delete(chapter.number);
    for (const [index, extension] of courseSubject(chapter).extensions.entries()) {
      const file = inOutFolder(this.project, chapter.name + extension);
      if (isNew || !existsSync(file)) writeWhole(file, files[index]);
    }
    const { isMatch, summary } = compareWithReference(chapter, files[0]);
    this.settle(chapter, isMatch ? undefined : `It is not the reference picture: ${summary}.`);
  }

  private hasGoodPicture(chapter: Chapter): boolean {
    const file = pictureFileOf(this.project, chapter, "earned");
    if (!file || this.newlyEarned.has(chapter.number)) return false;
    try {
      return compareWithReference(
        chapter,
        file.endsWith(".txt") ? readText(file) : readFileSync(file),
      ).isMatch;
    } catch (error) {
      if (error instanceof FormatError) return false;
      throw error;
    }
  }

  private settle({ number }: Chapter, flaw: string | undefined): void {
    this.settled.add(number);
    this.flaws.set(number, flaw);
    this.onChange();
  }
}
