// The verdicts on a save, for `watch` and the studio: the current step's first, and then the whole.
import type { ChildProcess } from "node:child_process";
import { join } from "node:path";
import type { Build } from "../project/build";
import { chaptersOf } from "../project/chapters";
import { KIT_ROOT, type Project } from "../project/project";
import { startProcess } from "../tasks/task";
import { measure } from "./measure";
import { currentChapter, progressOf, type Outcome, type Progress } from "./progress";
import { scenariosOf, type Scenario } from "./scenarios";

// These bring in fast-check and the reference, and take as long to load as the learner's tracer.
const MODULES = ["tasks/run-scenarios", "properties/check"].map((path) =>
  join(KIT_ROOT, "kit", path),
);

/** In what they hear, the scenarios that have not run yet are as they last were. */
interface Listeners {
  /** Hears of the first step with a failure: from the current one on, and then of all. */
  onFailure(progress: Progress): void;
  /** Hears that the rest of the current chapter passes. It stays current until all has run. */
  onChapterPassing(progress: Progress): void;
}

export class Verdicts {
  /** Started ahead of the next save. */
  private spare: ChildProcess | undefined;

  constructor(private readonly project: Project) {}

  /** Gives the progress as `measure` does. The listeners hear whatever can be said sooner. */
  async on(
    build: Build,
    before: Progress | undefined,
    signal: AbortSignal,
    listeners: Listeners,
  ): Promise<Progress> {
    const standing = before && Standing.after(before, this.project);
    if (standing) await this.tryCurrentStep(build, standing, signal, listeners);
    signal.throwIfAborted();
    this.spare ??= startProcess(this.project, MODULES);

    let hasFailed = false;
    const onFile = (file: string, outcomes: readonly Outcome[]): void => {
      if (!standing || hasFailed) return;
      hasFailed = standing.replace(file, outcomes);
      // Only the whole run can tell that a chapter has been passed.
      const { progress } = standing;
      if (hasFailed && (currentChapter(progress)?.chapter.number ?? 0) <= standing.chapter)
        listeners.onFailure(progress);
    };
    return measure(build, { signal, onFile });
  }

  stop(): void {
    this.spare?.kill("SIGKILL");
    this.spare = undefined;
  }

  /** Runs that step and those after it in its chapter, until one fails. */
  private async tryCurrentStep(
    build: Build,
    standing: Standing,
    signal: AbortSignal,
    listeners: Listeners,
  ): Promise<void> {
    const { chapter, step } = standing;
    if (chapter === Infinity) return;
    const [child, failing] = [this.spare, new AbortController()];
    this.spare = undefined;
    try {
      await measure(build, {
        only: (each) => each.chapter === chapter && (each.courseStep ?? step) >= step,
        signal: AbortSignal.any([signal, failing.signal]),
        child,
        // Code that keeps state may pass here, and fail after the earlier chapters have run.
        isReadOnly: true,
        onFile(file, outcomes) {
          if (failing.signal.aborted || !standing.replace(file, outcomes)) return;
          failing.abort();
          listeners.onFailure(standing.progress);
        },
      });
    } catch (error) {
      if (!failing.signal.aborted) throw error;
    } finally {
      child?.kill("SIGKILL");
    }
    if (!failing.signal.aborted) listeners.onChapterPassing(standing.withStatesAsBefore);
  }
}

/** The last outcome of each of the chapters' scenarios, while new ones come in. */
class Standing {
  /** The numbers of what was current before the save. The chapter is Infinity if all had passed. */
  readonly chapter: number;
  readonly step: number;
  private outcomes: readonly Outcome[];

  private constructor(
    private readonly before: Progress,
    private readonly project: Project,
    private readonly scenarios: readonly Scenario[],
  ) {
    const current = currentChapter(before);
    this.chapter = current?.chapter.number ?? Infinity;
    this.step = current?.steps.find(({ state }) => state === "current")?.step.number ?? 0;
    this.outcomes = before.chapters.flatMap(({ outcomes }) => outcomes);
  }

  /** Nothing if a chapter's feature file has been saved, since `before` is then of other scenarios. */
  static after(before: Progress, project: Project): Standing | undefined {
    const old = new Set(before.chapters.flatMap(({ scenarios }) => scenarios));
    const scenarios = scenariosOf(project).filter(({ chapter }) => chapter);
    const isSame = scenarios.length === old.size && scenarios.every((each) => old.has(each));
    return isSame ? new Standing(before, project, scenarios) : undefined;
  }

  get progress(): Progress {
    const { chapters } = progressOf(chaptersOf(this.project), this.scenarios, this.outcomes);
    return { chapters, others: this.before.others };
  }

  get withStatesAsBefore(): Progress {
    const chapters = this.progress.chapters.map((row, index) => {
      const { state, steps } = this.before.chapters[index];
      return {
        ...row,
        state,
        steps: row.steps.map((each, k) => ({ ...each, state: steps[k].state })),
      };
    });
    return { chapters, others: this.before.others };
  }

  /** Takes the new outcomes of a file's scenarios, and tells whether one of a chapter's has failed. */
  replace(file: string, outcomes: readonly Outcome[]): boolean {
    const fresh = outcomes.filter(({ scenario }) => scenario.chapter);
    this.outcomes = [...this.outcomes.filter(({ scenario }) => scenario.file !== file), ...fresh];
    return fresh.some(({ failure }) => failure);
  }
}
