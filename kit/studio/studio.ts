import { basename } from "node:path";
import { UsageError } from "../errors";
import { earnedPictures } from "../pictures/earned";
import { courseSubject, fileSubject, type Subject } from "../pictures/subject";
import { unwrittenExercise } from "../progress/errors";
import type { ChapterProgress, State, StepProgress } from "../progress/progress";
import { otherFailures } from "../progress/report";
import { buildInto, buildOf, temporaryFolder, type Build } from "../project/build";
import { findChapter, type Chapter } from "../project/chapters";
import {
  findPictureOwner,
  hasOwnPicture,
  headingOf,
  type ChapterOrStep,
} from "../project/course-steps";
import { isKit, type Project } from "../project/project";
import { CODE_FILES, codeOf, watchFiles } from "../project/watcher";
import { colorsFor, shortPath, tell } from "../terminal";
import { watchUserCode } from "../user-code/watcher";
import { Checker } from "./checker";
import { Gallery } from "./gallery";
import { anchorOf } from "./lesson";
import { messageOf } from "./message-of";
import { exhibitOf } from "./picture-files";
import { ProjectGallery } from "./project-gallery";
import type { ChapterCard, Overview, Target, Tick } from "./protocol";
import { SceneShelf } from "./scene-shelf";

/** All that the pages share: one project, and what is known of it since the last save. */
export class Studio {
  readonly listeners = new Set<() => void>();
  readonly checker: Checker;
  readonly gallery: Gallery;
  readonly projects: ProjectGallery;
  readonly scenes: SceneShelf;
  private built: Build | undefined;
  private codeVersion = 0;
  private foregroundJobs = 0;
  private isOpen = true;
  private scratch: string | undefined;
  private watchers: { close(): Promise<void> }[] = [];

  constructor(
    readonly project: Project,
    sceneFiles: readonly string[],
  ) {
    this.checker = new Checker(project, () => this.changed());
    this.gallery = new Gallery(project, () => this.changed());
    this.projects = new ProjectGallery(project);
    this.scenes = new SceneShelf(project, sceneFiles);
  }

  async open(): Promise<void> {
    const onCode = (files: string[]): void => {
      if (this.checker.opener.explains(files)) return;
      if (files.some((file) => CODE_FILES.test(file))) return void this.check(true);
      this.checker.version++;
      this.changed();
    };
    const onScenes = (files: string[]): void => {
      try {
        this.scenes.refresh(files);
      } catch (error) {
        tell(`The list of scenes may be out of date: ${messageOf(error)}`);
      }
      this.changed();
    };
    const withLessons = new RegExp(`${CODE_FILES.source}|\\.md$`, "i");
    this.watchers = await Promise.all([
      watchFiles({ ...codeOf(this.project), files: withLessons }, onCode),
      ...this.scenes.watched.map((watched) => watchFiles(watched, onScenes)),
      watchUserCode(this.project, () => this.scenes.paths, onScenes),
    ]);
    // The first build takes seconds, and the address should be out before it begins.
    setImmediate(() => this.isOpen && void this.check(false));
  }

  async close(): Promise<void> {
    this.isOpen = false;
    this.checker.stop();
    this.gallery.pause();
    await Promise.all(this.watchers.map((watcher) => watcher.close()));
  }

  get overview(): Overview {
    const { progress, version, isChecking, trouble, typeErrors, news } = this.checker;
    return {
      name: isKit(this.project) ? "The finished tracer" : basename(this.project.root),
      isKit: isKit(this.project),
      chapters: progress.chapters.map((row) => this.cardOf(row)),
      others: {
        passed: progress.others.filter(({ failure }) => !failure).length,
        total: progress.others.length,
        failures: otherFailures(progress, this.project, colorsFor({})),
      },
      scenes: this.scenes.names,
      isChecking,
      trouble,
      typeErrors,
      news,
      versions: { code: this.codeVersion, progress: version, scenes: this.scenes.versions },
    };
  }

  chapter(number: number): Chapter {
    return findChapter(this.project, String(number));
  }

  pictureOwner(chapter: number, step?: number): ChapterOrStep {
    return findPictureOwner(this.project, step === undefined ? `${chapter}` : `${chapter}.${step}`);
  }

  subject(target: Target, step?: number): Subject {
    if (typeof target === "number") return courseSubject(this.pictureOwner(target, step));
    const file = this.scenes.fileNamed(target);
    if (file) return { ...fileSubject(file, this.project, { realtime: true }), label: target };
    const advice = "Put it in scenes/ or projects/, or name it when you start the studio.";
    throw new UsageError(`The studio has no scene ${JSON.stringify(target)}. ${advice}`);
  }

  /** What the user is waiting for gets every core, and the gallery waits. */
  async inForeground<Result>(work: (build: Build) => Promise<Result>): Promise<Result> {
    this.foregroundJobs++;
    this.gallery.pause();
    try {
      return await work(this.build());
    } finally {
      this.foregroundJobs--;
      setImmediate(() => this.fillGallery());
    }
  }

  /** Of the code as it was last saved. Throws a SyntaxProblem if there can be none. */
  build(): Build {
    // The kit's own build is made when a command starts, and is out of date after a save.
    const isStale = isKit(this.project) && this.codeVersion > 0;
    return (this.built ??= isStale
      ? buildInto((this.scratch ??= temporaryFolder()), this.project)
      : buildOf(this.project));
  }

  private async check(isAfterSave: boolean): Promise<void> {
    if (isAfterSave) [this.built, this.codeVersion] = [undefined, this.codeVersion + 1];
    this.gallery.pause();
    if (!(await this.checker.check(() => this.build()))) return;
    this.gallery.expect(earnedPictures(this.project, this.checker.progress));
    this.fillGallery();
  }

  private fillGallery(): void {
    const isIdle = this.isOpen && this.foregroundJobs === 0 && !this.checker.isChecking;
    if (isIdle && this.built) void this.gallery.fill(this.built);
  }

  private cardOf(row: ChapterProgress): ChapterCard {
    const steps = row.steps.map((each) => {
      const { step, state, passed, total, exercises } = each;
      const ticks = state === "current" ? ticksOf(each) : undefined;
      const [{ number, title }, anchor] = [step, anchorOf(headingOf(step))];
      const pictures = hasOwnPicture(step) ? this.picturesOf(step, state) : {};
      return { number, title, anchor, state, passed, total, exercises, ticks, ...pictures };
    });
    const { chapter, state, passed, total } = row;
    const { number, title } = chapter;
    return { number, title, state, passed, total, steps, ...this.picturesOf(chapter, state) };
  }

  private picturesOf(
    owner: ChapterOrStep,
    state: State,
  ): Pick<ChapterCard, "reference" | "earned" | "flaw"> {
    const reference = exhibitOf(this.project, owner, "reference") ?? { text: "" };
    if (state !== "passed") return { reference };
    const earned = exhibitOf(this.project, owner, "earned");
    return { reference, earned, flaw: this.gallery.flawOf(owner) };
  }

  private changed(): void {
    for (const listener of this.listeners) listener();
  }
}

function ticksOf({ scenarios, outcomes }: StepProgress): Tick[] {
  return scenarios.map(({ name, file, line }) => {
    const outcome = outcomes.find(({ scenario }) => scenario.line === line);
    const isWaiting = !outcome || (outcome.failure && unwrittenExercise(outcome.failure.error));
    const state = isWaiting ? "waiting" : outcome.failure ? "failed" : "passed";
    return { name, place: `${shortPath(file)}:${line}`, state };
  });
}
