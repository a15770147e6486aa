import { existsSync, readFileSync } from "node:fs";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { FormatError } from "../../runtime/support/format-error";
import { checkDrawn, compareWithReference, type Comparison } from "../pictures/check-chapter";
import { drawPicture } from "../pictures/draw";
import { noteDrawn } from "../pictures/earned";
import { inOutFolder, writeWhole } from "../pictures/output";
import { courseSubject, referenceFileOf } from "../pictures/subject";
import type { Build } from "../project/build";
import { hashOf, readCached, writeCached } from "../project/cache";
import { idOf, type ChapterOrStep } from "../project/course-steps";
import { readText } from "../project/files";
import { isKit, type Project } from "../project/project";
import type { Files } from "../tasks/trace";
import { messageOf } from "./message-of";
import { galleryFileOf, pictureFileOf } from "./picture-files";

/** Keeps the learner's picture of each passed chapter and step, and knows which are not the reference. */
export class Gallery {
  private passed: readonly ChapterOrStep[] = [];
  private everPassed: Set<string> | undefined;
  /** Those that were first passed while the studio looked on, and have not been drawn since. */
  private readonly newlyEarned = new Set<string>();
  /** Those that need no more work until the code changes. */
  private readonly settled = new Set<string>();
  private readonly flaws = new Map<string, string | undefined>();
  private running = new AbortController();

  constructor(
    private readonly project: Project,
    private readonly onChange: () => void,
  ) {}

  flawOf(owner: ChapterOrStep): string | undefined {
    return this.flaws.get(idOf(owner));
  }

  /** Hears of each verdict. The code has changed, so a flawed picture gets another try. */
  expect(passed: readonly ChapterOrStep[]): void {
    if (isKit(this.project)) return;
    this.everPassed ??= new Set(passed.map(idOf));
    for (const owner of passed) {
      const id = idOf(owner);
      if (!this.everPassed.has(id)) this.newlyEarned.add(id);
      if (this.flawOf(owner) || !pictureFileOf(this.project, owner, "earned"))
        this.settled.delete(id);
      this.everPassed.add(id);
    }
    this.passed = passed;
  }

  /** Draws whatever is missing, until it is told to `pause`. */
  async fill(build: Build): Promise<void> {
    this.pause();
    const { signal } = (this.running = new AbortController());
    // The latest is the one that the learner is waiting to see.
    const latestFirst = new Set([...this.passed.slice(-1), ...this.passed]);
    for (const owner of [...latestFirst].filter((each) => !this.settled.has(idOf(each)))) {
      const subject = courseSubject(owner);
      try {
        if (this.hasGoodPicture(owner)) this.settle(owner, undefined);
        else {
          const files = await drawPicture(build, subject, subject.extensions, {
            signal,
            isQuiet: true,
          });
          this.hang(owner, files, await checkDrawn(build, owner, files[0], signal));
        }
      } catch (error) {
        if (!signal.aborted) this.settle(owner, messageOf(error));
      }
      await letOthersRun();
      if (signal.aborted) return;
    }
  }

  pause(): void {
    this.running.abort();
  }

  /** Keeps a picture, if it is an earned one. As with `watch`, only a new one replaces that in out/. */
  hang(owner: ChapterOrStep, files: Files, { isMatch, summary }: Comparison): void {
    if (!this.passed.some((each) => idOf(each) === idOf(owner))) return;
    writeCached(galleryFileOf(this.project, owner), files[0]);

    const isNew = this.newlyEarned.delete(idOf(owner));
    for (const [index, extension] of courseSubject(owner).extensions.entries()) {
      const file = inOutFolder(this.project, courseSubject(owner).name + extension);
      if (isNew || !existsSync(file)) writeWhole(file, files[index]);
    }
    noteDrawn(this.project, owner);
    // A picture with the learner's own noise could not be judged again from its file alone.
    if (isMatch) writeCached(this.recordOf(owner), JSON.stringify(pairOf(owner, files[0])));
    this.settle(owner, isMatch ? undefined : `It is not the reference picture: ${summary}.`);
  }

  private hasGoodPicture(owner: ChapterOrStep): boolean {
    const file = pictureFileOf(this.project, owner, "earned");
    if (!file || this.newlyEarned.has(idOf(owner))) return false;
    try {
      const drawn = file.endsWith(".txt") ? readText(file) : readFileSync(file);
      const hasMatched = readCached(this.recordOf(owner)) === pairOf(owner, drawn);
      return hasMatched || compareWithReference(owner, drawn).isMatch;
    } catch (error) {
      if (error instanceof FormatError) return false;
      throw error;
    }
  }

  private recordOf(owner: ChapterOrStep): string {
    return `${galleryFileOf(this.project, owner)}.matched`;
  }

  private settle(owner: ChapterOrStep, flaw: string | undefined): void {
    this.settled.add(idOf(owner));
    this.flaws.set(idOf(owner), flaw);
    this.onChange();
  }
}

function pairOf(owner: ChapterOrStep, drawn: string | Uint8Array): string {
  return hashOf(drawn, readFileSync(referenceFileOf(owner)));
}
